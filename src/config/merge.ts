import { entriesOf } from "../support/objects.js";
import { checkDepth, isPlainObject, type PlainObject } from "../support/plain-data.js";

/**
 * Merges `changes` into `base`, and gives a new frozen object. Plain objects are merged, and any other value replaces
 * the old one. `undefined` changes nothing. A key named `__proto__` is dropped, so that it cannot pollute a later copy.
 *
 * With `reorders`, if `changes` has every key of `base`, the result has its keys in the order of `changes`.
 */
export function mergeSettings(
  base: PlainObject,
  changes: PlainObject,
  reorders = false,
  enclosing: readonly object[] = [],
): PlainObject {
  // Stop at an object that contains itself, which would otherwise be merged for ever.
  if (enclosing.includes(changes)) return changes;
  checkDepth(enclosing.length);
  const isRewritten = reorders && Reflect.ownKeys(base).every((key) => Object.hasOwn(changes, key));
  const merged = isRewritten ? {} : { ...base };
  for (const [key, value] of entriesOf(changes)) {
    if (key === "__proto__") continue;
    const beneath = Object.hasOwn(base, key) ? base[key] : undefined;
    if (isPlainObject(value)) {
      merged[key] = mergeSettings(isPlainObject(beneath) ? beneath : {}, value, reorders, [...enclosing, changes]);
    } else merged[key] = value === undefined ? beneath : value;
  }
  return Object.freeze(merged);
}
