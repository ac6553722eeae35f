/**
 * A `WeakRef`, or a strong reference where the runtime has none, as in Cloudflare Workers with an old compatibility
 * date.
 */
export function weakReference<Value extends object>(value: Value): { deref(): Value | undefined } {
  return globalThis.WeakRef ? new WeakRef(value) : { deref: () => value };
}

/**
 * A cache that returns the value for a key, and calls `make` if there is none. It keeps a value only while something
 * else refers to it.
 */
export type WeakCache<Value> = (key: string, make: () => Value) => Value;

export function weakCache<Value extends object>(): WeakCache<Value> {
  const references = new Map<string, { deref(): Value | undefined }>();
  // Removes a key once its value has been collected, unless the key has been given a new value meanwhile.
  const forget = (key: string): unknown => references.get(key)?.deref() ?? references.delete(key);
  const registry = globalThis.FinalizationRegistry && new FinalizationRegistry(forget);
  return (key, make) => {
    let value = references.get(key)?.deref();
    if (!value) {
      value = make();
      references.set(key, weakReference(value));
      registry?.register(value, key);
    }
    return value;
  };
}
