import { isObject, ownDescriptors } from "./objects.js";
import { checkDepth, isPlainData } from "./plain-data.js";

const objectIds = new WeakMap<object, number>();
const symbolIds = new Map<symbol, number>();
let lastId = 0;

/** A number that stands for an object or a symbol, and keeps no object alive. */
function idOf(value: unknown): number {
  const ids = (isObject(value) ? objectIds : symbolIds) as Map<unknown, number>;
  if (!ids.has(value)) ids.set(value, ++lastId);
  return ids.get(value)!;
}

/** One text for all values equal to this one: plain data by content, the rest by identity. */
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
    // A getter counts by identity: running it might never end, or never answer the same twice.
    entries.push(contentKey(key) + contentKey((item as { get?: unknown }).get ?? item.value, keepsOrder, inner));
  }
  return `${Array.isArray(value)}(${(keepsOrder ? entries : entries.sort()).join()})`;
}
