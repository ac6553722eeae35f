import { history } from "./history.js";
import type { Attribute } from "./layout.js";
import { originals } from "./originals.js";
import { valueOf, valuesOutside } from "./values.js";

/** Runs `work`. If that throws, the record's attributes, their history and their originals are put back as they were. */
export function allOrNothing(record: object, attributes: Iterable<Attribute>, work: () => void): void {
  const slots = Array.from(attributes, (attribute) => {
    const isOwn = Object.hasOwn(record, attribute.slot);
    return { slot: attribute.slot, isOwn, value: isOwn ? valueOf(record, attribute) : undefined };
  });
  const entries = history.peek(record);
  const known = originals.peek(record);
  const keptOutside = new Map(valuesOutside.get(record));
  try {
    work();
  } catch (error) {
    for (const { slot, isOwn, value } of slots) {
      if (isOwn) Reflect.set(record, slot, value);
      else Reflect.deleteProperty(record, slot);
    }
    if (history.peek(record) !== entries) history.write(record, entries);
    if (originals.peek(record) !== known) originals.note(record, known);
    if (valuesOutside.has(record)) valuesOutside.set(record, keptOutside);
    throw error;
  }
}
