import { fieldDescriptor, isObject, type Key, prototypeOf } from "../../support/objects.js";
import { isPlainData, isPlainObject, type PlainObject } from "../../support/plain-data.js";
import { behindProxy, isUntouchedDraftOf } from "../../support/proxies.js";
import type { Attribute } from "./layout.js";

// How the values of attributes are compared and copied. An attribute with `deep: true` goes by the content of its arrays,
// plain objects and dates. Both walks keep a list of what is left to do, so neither a cycle nor great depth stops them.

/** Goes by the tag, since a test runner may have the `Date` of another realm. */
function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

/** Compares two dates by their time, and all else by identity. An Immer draft that was only read is its original. */
function isSameValue(was: unknown, now: unknown): boolean {
  if (!isObject(was) || !isObject(now) || was === now) return Object.is(was, now);
  return isDate(was) && isDate(now) ? Object.is(was.getTime(), now.getTime()) : isUntouchedDraftOf(now, was);
}

/** The keys that a spread would copy. */
function enumerableKeys(object: object): Key[] {
  const symbols = Object.getOwnPropertySymbols(object);
  const keys: Key[] = Object.keys(object);
  return symbols.length === 0 ? keys : keys.concat(symbols.filter((key) => isEnumerable(object, key)));
}

function isEnumerable(object: object, key: Key): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** A date that is of no subclass. A subclass may have `#private` fields, which a copy would lack. */
function isPlainDate(value: unknown): value is Date {
  return isObject(value) && isDate(value) && isPlainObject(prototypeOf(value));
}

/** Copies arrays, plain objects and dates at every depth. Any other object is shared with the copy. */
function copyOfContent(root: unknown): unknown {
  const copies = new Map<object, object>();
  function copyOf(value: unknown): unknown {
    if (isPlainDate(value)) return new Date(value.getTime());
    if (!isPlainData(value)) return behindProxy(value);
    if (!copies.has(value)) copies.set(value, Array.isArray(value) ? [] : Object.create(prototypeOf(value)));
    return copies.get(value);
  }

  const rootCopy = copyOf(root);
  // A Map visits the entries that are added while it is iterated.
  for (const [source, copy] of copies) {
    if (Array.isArray(source)) {
      for (let index = 0; index < source.length; index++) (copy as unknown[]).push(copyOf(source[index]));
      continue;
    }
    for (const key of enumerableKeys(source)) {
      const item = copyOf((source as PlainObject)[key]);
      // Assigning an inherited key would run its setter, and that of `__proto__` would change the prototype.
      if (key in copy) Object.defineProperty(copy, key, fieldDescriptor(item));
      else (copy as PlainObject)[key] = item;
    }
  }
  return rootCopy;
}

/** Compares arrays and plain objects by what is in them, in any order of keys, and the rest with `isSameValue`. */
function isSameContent(wasRoot: unknown, nowRoot: unknown): boolean {
  const pending: [was: object, now: object][] = [];
  const partners = new Map<object, Set<object>>();

  /** False if the two are known to differ. Two arrays or objects are put on the list, unless they have been there. */
  function mayBeSame(was: unknown, now: unknown): boolean {
    if (!isPlainData(was) || !isPlainData(now)) return isSameValue(behindProxy(was), behindProxy(now));
    const met = partners.get(was) ?? new Set<object>();
    if (!met.has(now)) pending.push([was, now]);
    partners.set(was, met.add(now));
    return Array.isArray(was) === Array.isArray(now);
  }

  function mayHoldSame(was: object, now: object): boolean {
    if (Array.isArray(was) && Array.isArray(now))
      return was.length === now.length && was.findIndex((item, index) => !mayBeSame(item, now[index])) < 0;
    const keys = enumerableKeys(now);
    return (
      keys.length === enumerableKeys(was).length &&
      keys.every((key) => isEnumerable(was, key) && mayBeSame((was as PlainObject)[key], (now as PlainObject)[key]))
    );
  }

  if (!mayBeSame(wasRoot, nowRoot)) return false;
  for (let pair; (pair = pending.pop());) if (!mayHoldSame(...pair)) return false;
  return true;
}

/** Whether going from one value to the other is no change to this attribute. */
export function isUnchanged({ deep }: Attribute, was: unknown, now: unknown): boolean {
  return deep ? isSameContent(was, now) : isSameValue(was, now);
}

/** A value in the form in which to keep it or hand it out. For a deep attribute that is a copy, which later edits leave alone. */
export function snapshotOf({ deep }: Attribute, value: unknown): unknown {
  return deep ? copyOfContent(value) : value;
}
