import { entriesOf } from "../support/objects.js";
import { checkDepth, isPlainObject, type PlainObject } from "../support/plain-data.js";

/**
 * Merges frozen settings into a new frozen object. Plain objects merge, and anything else replaces.
 * `undefined` sets nothing, and `__proto__` is dropped so that no later copy can be polluted by it.
 * Under `reorders`, an object that names every key of the one beneath has its keys in its own order.
 */
export function mergeSettings(
  base: PlainObject,
  changes: PlainObject,
  reorders = false,
  enclosing: readonly object[] = [],
): PlainObject {
  // Settings that contain themselves would be merged for ever.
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
