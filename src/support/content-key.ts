import { isObject, ownDescriptors } from "./objects.js";
import { checkDepth, isPlainData } from "./plain-data.js";

const objectIds = new WeakMap<object, number>();
const symbolIds = new Map<symbol, number>();
let lastId = 0;

/** A unique number for an object or a symbol. The object can still be garbage-collected. */
function idOf(value: unknown): number {
  const ids = (isObject(value) ? objectIds : symbolIds) as Map<unknown, number>;
  if (!ids.has(value)) ids.set(value, ++lastId);
  return ids.get(value)!;
}

/**
 * A text that is the same for equal values, to use as a cache key. Arrays and plain objects are compared by content,
 * and other objects by identity. With `keepsOrder`, the order of keys matters.
 */
export function contentKey(value: unknown, keepsOrder?: boolean, enclosing: readonly unknown[] = []): string {
  if (!isPlainData(value)) {
    if (isObject(value) || typeof value === "symbol") return `#${idOf(value)}`;
    return typeof value + JSON.stringify(String(value));
  }
  if (enclosing.includes(value)) return `^${enclosing.indexOf(value)}`;
  // The outermost value is the list of a factory's arguments, which does not count toward the depth of the data.
  checkDepth(enclosing.length - 1);
  const inner = [...enclosing, value];
  const entries: string[] = [];
  for (const [key, item] of ownDescriptors(value)) {
    // A getter is compared by identity, and is not run. It might never return, or give another value each time.
    entries.push(contentKey(key) + contentKey((item as { get?: unknown }).get ?? item.value, keepsOrder, inner));
  }
  return `${Array.isArray(value)}(${(keepsOrder ? entries : entries.sort()).join()})`;
}
