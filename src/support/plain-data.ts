import { entriesOf, fieldDescriptor, prototypeOf } from "./objects.js";

export type PlainObject = Record<string | symbol, unknown>;

/** Judged by the length of the prototype chain, so that objects from other realms count. */
export function isPlainObject(value: unknown): value is PlainObject {
  return typeof value === "object" && value !== null && !prototypeOf(prototypeOf(value) ?? value);
}

/** A plain object, or an array of no subclass: only `Array.prototype` is itself an array. */
export function isPlainData(value: unknown): value is object {
  return Array.isArray(value) ? Array.isArray(prototypeOf(value)) : isPlainObject(value);
}

/** Copies and freezes arrays and plain objects at every depth. Anything else is kept as it is. */
export function frozenCopy(value: unknown, copies: Map<object, object> = new Map()): unknown {
  if (!isPlainData(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy: object = Array.isArray(value) ? value.slice() : Object.create(prototypeOf(value));
  copies.set(value, copy);
  for (const [key, item] of entriesOf(value)) {
    // Defined, not assigned, so that a key named `__proto__` stays data.
    if (Object.prototype.propertyIsEnumerable.call(value, key)) {
      Object.defineProperty(copy, key, fieldDescriptor(frozenCopy(item, copies)));
    }
  }
  return Object.freeze(copy);
}
