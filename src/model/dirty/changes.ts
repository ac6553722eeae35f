import type { Attribute, Layout } from "../attributes/layout.js";
import { computeDefault, hasValue, originals, valueOf } from "../attributes/values.js";

// A change is a difference from the original value, and no note made by a setter. So a copy, which has the values
// and no originals, reports what differs from the defaults, as a new record would.

export type Change = [was: unknown, now: unknown];

/** By its tag, since a test runner may have another realm's `Date`. */
function isDate(value: unknown): value is Date {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Date]";
}

function isSameValue(one: unknown, other: unknown): boolean {
  return Object.is(one, other) || (isDate(one) && isDate(other) && Object.is(one.getTime(), other.getTime()));
}

function originalOf(record: object, attribute: Attribute): unknown {
  const known = originals.read(record);
  if (known && Object.hasOwn(known, attribute.name)) return known[attribute.name];
  return typeof attribute.default === "function" ? computeDefault(record, attribute, true) : attribute.default;
}

export function changeOf(record: object, attribute: Attribute): Change | undefined {
  if (!hasValue(record, attribute)) return undefined;
  const [was, now] = [originalOf(record, attribute), valueOf(record, attribute, true)];
  return isSameValue(was, now) ? undefined : [was, now];
}

export function changesOf(record: object, { attributes }: Layout): Record<string, Change> {
  const changes: Record<string, Change> = {};
  for (const attribute of attributes.values()) {
    const change = changeOf(record, attribute);
    if (change) changes[attribute.name] = change;
  }
  return changes;
}

/** Leaves out the defaults that have yet to run, which become originals when they do. */
export function currentValues(record: object, { attributes }: Layout): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const attribute of attributes.values()) {
    if (hasValue(record, attribute)) values[attribute.name] = valueOf(record, attribute, true);
  }
  return values;
}
