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
 * A cache of one value for each class, worked out from what the class has declared. The value is kept on the prototype
 * or the class under a symbol, which reads several times faster than a WeakMap.
 */
export interface ClassCache<Value> {
  readonly key: symbol;
  readonly refresh: (owner: object) => Value;
  /** The value for the class of this record. */
  readonly forRecord: (record: object) => Value;
  /**
   * `forRecord` as source text, for generated code. V8 optimizes each copy for the few classes that it sees. The
   * surrounding code must declare a variable named `entry`.
   */
  readonly source: (refer: Refer, record: string) => string;
}

export function isCurrent<Value>(entry: CacheEntry<Value> | undefined, owner: unknown): entry is CacheEntry<Value> {
  return entry !== undefined && entry.owner === owner && entry.revision === revision.current;
}

/** Stands in for the prototype of an object that has none. */
const NO_PROTOTYPE: object = /* @__PURE__ */ Object.create(null);

/**
 * Makes a cache. `compute` is also given the previous value, which it may return if nothing that matters has changed.
 * `isOurs` tells from a value whether its class has the concern at all. One that does not, such as `Array`, is given no
 * property.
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
      // The entry is made non-extensible so that Vue does not wrap it in a proxy when it is read through a reactive
      // record.
      entry ??= Object.preventExtensions({ owner, revision: revision.current, value });
      entry.revision = revision.current;
      entry.value = value;
      entries.set(owner, entry);
    }
    // Keep the entry on the owner for fast reads, but never on `Object.prototype`, which is the owner that has no
    // prototype.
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

/** Like `generate`, but generates nothing for a prototype that only one object has. */
export function generateFor<Result>(prototype: object, write: Parameters<typeof generate>[0]): Result | undefined {
  return solitaryPrototypes.has(prototype) ? undefined : generate<Result>(write);
}
