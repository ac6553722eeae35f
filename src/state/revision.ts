import { chainOf } from "../support/objects.js";
import { onRollback } from "./transaction.js";

/** A cached value holds for as long as `revision.current` is what it was when it was computed. */
export const revision: { current: number } = { current: 0 };

// Most changes are to classes that are still being defined. No cache depends on those yet, so they
// need not throw away the caches of every other class.
const observed = new WeakSet<object>();

/** Declares that a cached value depends on this object and all that it inherits from. */
export function observe(object: object | null): void {
  for (const link of chainOf(object)) observed.add(link);
}

export function isObserved(object: object): boolean {
  return observed.has(object);
}

/** Declares a change to this object's lookup chain or declarations. */
export function changed(object: object): void {
  const expire = (): void => {
    if (observed.has(object)) revision.current++;
  };
  expire();
  onRollback(expire);
}
