import { Hamper, KeyedHamper, payloadFor, Stamping, Tally, TextHamper } from "library";
import { mix } from "ts-concerns";
import { typeOf } from "./expect.js";

typeOf(new TextHamper({ size: 1, key: "" }).item).is<string | undefined>();
typeOf(TextHamper.made).is<number>();
// @ts-expect-error -- it has no key
new TextHamper({ size: 1 });
export const itemOf = (value: unknown): string | undefined => (value instanceof KeyedHamper ? value.item : undefined);

typeOf(payloadFor(new Tally(), { count: "1" }).count).is<string | undefined>();
typeOf(mix(Hamper, Stamping<{ made: number }>()).stamp).is<string>();
