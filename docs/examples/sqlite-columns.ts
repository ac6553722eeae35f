// SQLite has no booleans or dates, and returns them as numbers and text. `loadAttributes` runs no schema, so convert a
// row on its way in and out. The record, and the values that `Dirty` compares, then have the real types alone.
import { Concern, mix } from "ts-concerns";
import { declarations } from "ts-concerns/macros";
import { type AttributesOf, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";

export interface Codec {
  read(stored: unknown): unknown;
  write(value: unknown): unknown;
}

export const BOOLEAN: Codec = { read: Boolean, write: Number };
export const DATE: Codec = {
  read: (text) => new Date(String(text)),
  write: (date) => (date instanceof Date ? date.toISOString() : date),
};

const codecs = declarations<{ name: PropertyKey; codec: Codec }>();

function convert(klass: { prototype: unknown }, values: object, way: keyof Codec): Record<string, unknown> {
  const entries = Object.entries(values).map(([column, value]): [string, unknown] => {
    const codec = codecs.of(klass).findLast(({ name }) => name === column)?.codec;
    return [column, codec && value !== null && value !== undefined ? codec[way](value) : value];
  });
  return Object.fromEntries(entries);
}

export const Stored = Concern("Stored")
  .classMethods({
    storeAs<Host>(this: { prototype: Host }, name: keyof AttributesOf<Host>, codec: Codec) {
      codecs.add(this, { name, codec });
    },
    fromRow<Found extends object>(this: { new (): Found; prototype: unknown }, row: object): Found {
      return loadAttributes(new this(), convert(this, row, "read"));
    },
  })
  .instanceMethods({
    toRow() {
      return convert(this.constructor, attributesOf(this), "write");
    },
  });

class Task extends mix(
  Fields({ isDone: { default: false }, dueAt: { default: (): Date | null => null } }),
  Dirty,
  Stored,
) {
  static {
    this.storeAs("isDone", BOOLEAN);
    this.storeAs("dueAt", DATE);
  }
}

const task = Task.fromRow({ isDone: 0, dueAt: "2030-01-02T00:00:00.000Z" });
console.log(task.isDone, task.dueAt?.getUTCFullYear(), task.isChanged()); // => false 2030 false

task.assign({ isDone: true, dueAt: null });
console.log(task.toRow()); // => { isDone: 1, dueAt: null }
// Give `changesApplied` the record's own values, and not the converted row.
task.changesApplied(attributesOf(task));
console.log(task.isChanged()); // => false
