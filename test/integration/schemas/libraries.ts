import { type } from "arktype";
import { Schema } from "effect";
import { mix } from "ts-concerns";
import { Attributes, Field, Fields, Validations } from "ts-concerns/model";
import * as valibot from "valibot";
import { z } from "zod";

// Each library has a schema that turns a text into a number, so its input and its output differ.
const zod = z.string().transform(Number);
const vali = valibot.pipe(valibot.string(), valibot.transform(Number));
const ark = type("string.numeric.parse");
const effect = Schema.toStandardSchemaV1(Schema.FiniteFromString);

export class Plain extends mix(
  Fields({
    zod: { default: 0, schema: zod },
    vali: { default: 0, schema: vali },
    ark: { default: 0, schema: ark },
    effect: { default: 0, schema: effect },
    email: { default: "", schema: type("string.email") },
  }),
  Validations,
) {}
Plain.validates("email", type("string.email"));
Plain.validates("effect", Schema.toStandardSchemaV1(Schema.Int));

export class Cast extends mix(
  Attributes({ zod: { schema: zod }, vali: { schema: vali }, ark: { schema: ark }, effect: { schema: effect } }),
) {}

export class Single extends mix(
  Field("zod", { default: 0, schema: zod }),
  Field("vali", { default: 0, schema: vali }),
  Field("ark", { default: 0, schema: ark }),
  Field("effect", { default: 0, schema: effect }),
) {}

const texts = { zod: "1", vali: "2", ark: "3", effect: "4" };
const plain = new Plain().assign(texts);
const cast = new Cast().assign(texts);
const single = new Single().assign(texts);
export const singles: number[] = [single.zod, single.vali, single.ark, single.effect];
export const fields: number[] = [plain.zod, plain.vali, plain.ark, plain.effect];
export const attributes: (number | undefined)[] = [cast.zod, cast.vali, cast.ark, cast.effect];

export function refused(): string[] {
  // @ts-expect-error -- the input is a text
  plain.assign({ zod: 1 });
  // @ts-expect-error -- the input is a text
  plain.assign({ vali: 1 });
  // @ts-expect-error -- the input is a text
  plain.assign({ ark: 1 });
  // @ts-expect-error -- the input is a text
  plain.assign({ effect: 1 });
  // @ts-expect-error -- the input is a text
  single.assign({ ark: 1 });
  // @ts-expect-error -- the output is a number
  return [cast.ark ?? ""];
}

// A schema that is written in place may have keys beside `~standard`.
export const Inline = Fields({
  name: { default: "", schema: { label: "Name", "~standard": { validate: (value: unknown) => ({ value }) } } },
});
