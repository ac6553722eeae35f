import { entriesOf } from "../support/objects.js";
import { isPlainObject, type PlainObject } from "../support/plain-data.js";

/**
 * Merges frozen settings into a new frozen object. Plain objects merge, and anything else replaces.
 * `undefined` sets nothing, and `__proto__` is dropped so that no later copy can be polluted by it.
 */
export function mergeSettings(base: PlainObject, changes: PlainObject, enclosing: readonly object[] = []): PlainObject {
  // A cycle has no bottom to merge down to.
  if (enclosing.includes(changes)) return changes;
  const merged = { ...base };
  for (const [key, value] of entriesOf(changes)) {
    const isSet = Object.hasOwn(base, key);
    if (key === "__proto__" || (value === undefined && isSet)) continue;
    const beneath = isSet ? base[key] : undefined;
    merged[key] = isPlainObject(value)
      ? mergeSettings(isPlainObject(beneath) ? beneath : {}, value, [...enclosing, changes])
      : value;
  }
  return Object.freeze(merged);
}
