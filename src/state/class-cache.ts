import { generate, type Refer } from "../support/code-generation.js";
import { internalKey } from "../support/internal-keys.js";
import { methodDescriptor, prototypeOf } from "../support/objects.js";
import { observe, revision } from "./revision.js";

export interface CacheEntry<Value> {
  readonly owner: object;
  revision: number;
  value: Value;
}

export type CacheHolder<Value> = Partial<Record<symbol, CacheEntry<Value>>>;

/**
 * A value worked out from a class's declarations, and kept on its prototype (or on the class) under an internal
 * symbol, which reads several times faster than a WeakMap. It holds nothing that cannot be worked out again.
 */
export interface ClassCache<Value> {
  readonly key: symbol;
  readonly refresh: (owner: object) => Value;
  /** The value for a record's prototype. */
  readonly forRecord: (record: object) => Value;
  /** `forRecord` as source text, so that generated code has inline caches of its own. That code must declare `entry`. */
  readonly source: (refer: Refer, record: string) => string;
}

export function isCurrent<Value>(entry: CacheEntry<Value> | undefined, owner: unknown): entry is CacheEntry<Value> {
  return entry !== undefined && entry.owner === owner && entry.revision === revision.current;
}

/** Stands in for the prototype of an object that has none. */
const NO_PROTOTYPE: object = /* @__PURE__ */ Object.create(null);

/**
 * `compute` is handed the last value, so that it can keep one that has not really changed. `isOurs` tells from a value
 * whether its owner has the concern at all. An owner that does not, such as `Array.prototype`, is given no property.
 */
export function classCache<Value>(
  purpose: string,
  compute: (owner: object, previous: Value | undefined) => Value,
  isOurs: (value: Value) => boolean = () => true,
): ClassCache<Value> {
  const key = internalKey(purpose);
  // The entries are kept here as well, for a frozen class that cannot be given the symbol.
  const entries = new WeakMap<object, CacheEntry<Value>>();

  function refresh(owner: object): Value {
    let entry = entries.get(owner);
    if (entry?.revision !== revision.current) {
      observe(owner);
      const value = compute(owner, entry?.value);
      // Vue wraps whatever is read through one of its proxies, unless the object cannot be extended.
      entry ??= Object.preventExtensions({ owner, revision: revision.current, value });
      entry.revision = revision.current;
      entry.value = value;
      entries.set(owner, entry);
    }
    // The root of a chain is `Object.prototype`, which is not ours to write on.
    if (!Object.hasOwn(owner, key) && prototypeOf(owner) && isOurs(entry.value))
      Reflect.defineProperty(owner, key, methodDescriptor(entry));
    return entry.value;
  }

  function forRecord(record: object): Value {
    const entry = (record as CacheHolder<Value>)[key];
    const prototype = prototypeOf(record);
    return isCurrent(entry, prototype) ? entry.value : refresh(prototype ?? NO_PROTOTYPE);
  }

  const source = (refer: Refer, record: string): string =>
    `((entry=${record}[${refer(key)}])!==undefined&&entry.owner===${refer(prototypeOf)}(${record})` +
    `&&entry.revision===${refer(revision)}.current?entry.value:${refer(forRecord)}(${record}))`;

  return { key, refresh, forRecord, source };
}

/** Prototypes that `extend` has made for a single object. Generating code for one would cost more than it saves. */
export const solitaryPrototypes: WeakSet<object> = new WeakSet();

/** `generate`, for code that serves the records of one prototype. */
export function generateFor<Result>(prototype: object, write: Parameters<typeof generate>[0]): Result | undefined {
  return solitaryPrototypes.has(prototype) ? undefined : generate<Result>(write);
}
