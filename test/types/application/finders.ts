import { mix } from "ts-concerns";
import { attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { typeOf } from "./expect.js";

// Records whose type is conditional, and still undecided.

declare const fromText: {
  "~standard": { types?: { input: string; output: number }; validate(value: unknown): object };
};

export class Row extends mix(
  Fields({ id: { default: 0 }, age: { default: 0, schema: fromText }, pin: { default: "", hidden: true } }),
  Dirty,
) {
  static find<Klass extends typeof Row>(this: Klass, id: number): InstanceType<Klass> {
    const record = new this() as InstanceType<Klass>;
    typeOf(attributesOf(record).id + record.toJSON().id).is<number>();
    if (record.isChanged("id")) record.restoreAttributes("id");
    record.changesApplied({ id });
    // @ts-expect-error -- misspelt
    record.isChanged("di");
    // @ts-expect-error -- the schema takes a text
    record.assign({ age: 1 });
    // @ts-expect-error -- it is hidden
    record.toJSON() satisfies { pin: string };
    return loadAttributes(record.assign({ id, age: "1" }).assign({}, { only: ["id"] }), { id });
  }
}

export async function awaited<Found extends Promise<Row>>(found: Found) {
  const record: Awaited<Found> = await found;
  return record.assign({ id: attributesOf(record).id });
}

export function made<Make extends () => Row>(record: ReturnType<Make>): ReturnType<Make> {
  return record.assign({ id: 1 });
}

export function picked<Rows extends Row[], Maybe extends Row | null>(first: Rows[number], other: NonNullable<Maybe>) {
  return [first.assign({ id: 1 }).id, other.assign({ id: 1 }).id];
}

// One model's attributes would pass for the other's, and a union still takes only what both take.
class Wide extends mix(Fields({ size: { default: 0 as number | string } })) {}
class Narrow extends mix(Fields({ size: { default: 0 }, name: { default: "" } })) {}
export function resize(either: Wide | Narrow) {
  either.assign({ size: 1 });
  // @ts-expect-error -- a Narrow takes no text
  either.assign({ size: "large" });
}

// With no schema and nothing hidden, a model has fewer notes for the compiler.
export class Plain extends mix(Fields({ id: { default: 0 } }), Dirty) {
  static find<Klass extends typeof Plain>(this: Klass) {
    const record = new this() as InstanceType<Klass>;
    typeOf(record.assign({ id: 1 }).toJSON().id + attributesOf(record).id).is<number>();
    return loadAttributes(record, { id: 1 }).isChanged("id");
  }
}
export function plain<Found extends Promise<Plain>, Value>(awaited: Awaited<Found>, picked: Extract<Value, Plain>) {
  return [awaited.assign({ id: 1 }).id, picked.assign({ id: 1 }).id];
}
