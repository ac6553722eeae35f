import { internalKey } from "../support/internal-keys.js";
import { methodDescriptor } from "../support/objects.js";
import { observe, revision } from "./revision.js";

export interface CacheEntry<Value> {
  readonly owner: object;
  revision: number;
  value: Value;
}

export type CacheHolder<Value> = Partial<Record<symbol, CacheEntry<Value>>>;

/**
 * A value computed for each class (or prototype) and kept on it under a hidden symbol, which reads
 * several times faster than a WeakMap.
 *
 * Callers spell out the read, `holder[key]`, themselves: in a shared function it would be one
 * inline cache for every key, and slow. They fall back on `refresh` unless the entry `isCurrent`.
 */
export interface ClassCache<Owner extends object, Value> {
  readonly key: symbol;
  readonly refresh: (owner: Owner) => Value;
}

export function isCurrent<Value>(entry: CacheEntry<Value> | undefined, owner: unknown): entry is CacheEntry<Value> {
  return entry !== undefined && entry.owner === owner && entry.revision === revision.current;
}

/** `compute` is handed the last value, so that it can keep one that has not really changed. */
export function classCache<Owner extends object, Value>(
  purpose: string,
  compute: (owner: Owner, previous: Value | undefined) => Value,
): ClassCache<Owner, Value> {
  const key = internalKey(purpose);
  // Also answers for a frozen owner, which cannot take the symbol.
  const entries = new WeakMap<Owner, CacheEntry<Value>>();

  function refresh(owner: Owner): Value {
    let entry = entries.get(owner);
    if (entry?.revision !== revision.current) {
      observe(owner);
      const value = compute(owner, entry?.value);
      entry = Object.assign(entry ?? { owner }, { revision: revision.current, value });
      entries.set(owner, entry);
    }
    if (!Object.hasOwn(owner, key)) Reflect.defineProperty(owner, key, methodDescriptor(entry));
    return entry.value;
  }

  return { key, refresh };
}
