import { chainOf } from "../support/objects.js";
import { onRollback } from "./transaction.js";

/**
 * A counter that goes up whenever a class that some cache depends on is changed. A cached value is valid while the
 * counter has not moved.
 */
export const revision: { current: number } = { current: 0 };

// The objects that some cache depends on. Most changes are to classes that are still being defined, which are not in
// here, and so expire no cache.
const observed = new WeakSet<object>();

/** Declares that a cached value depends on this object and all that it inherits from. */
export function observe(object: object | null): void {
  for (const link of chainOf(object)) observed.add(link);
}

export function isObserved(object: object): boolean {
  return observed.has(object);
}

/**
 * Reports that an object's prototype or declarations have changed. If a cache depends on the object, all caches expire.
 */
export function changed(object: object): void {
  const expire = (): void => {
    if (observed.has(object)) revision.current++;
  };
  expire();
  onRollback(expire);
}
