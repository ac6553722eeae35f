/** Holds a value weakly where the runtime can. Cloudflare's workerd cannot under an old compatibility date. */
export function weakReference<Value extends object>(value: Value): { deref(): Value | undefined } {
  return globalThis.WeakRef ? new WeakRef(value) : { deref: () => value };
}

/** Gives the value that was made for a key, for as long as something else refers to it. */
export type WeakCache<Value> = (key: string, make: () => Value) => Value;

export function weakCache<Value extends object>(): WeakCache<Value> {
  const references = new Map<string, { deref(): Value | undefined }>();
  // By the time this runs, the key may have a new value.
  const forget = (key: string): unknown => references.get(key)?.deref() ?? references.delete(key);
  const registry = globalThis.FinalizationRegistry && new FinalizationRegistry(forget);
  return (key, make) => {
    let value = references.get(key)?.deref();
    if (!value) {
      references.set(key, weakReference((value = make())));
      registry?.register(value, key);
    }
    return value;
  };
}
