/** Gives the value that was made for a key, for as long as something else refers to it. */
export type WeakCache<Value> = (key: string, make: () => Value) => Value;

export function weakCache<Value extends object>(): WeakCache<Value> {
  const references = new Map<string, WeakRef<Value>>();
  // By the time this runs, the key may have a new value.
  const registry = new FinalizationRegistry<string>((key) => references.get(key)?.deref() ?? references.delete(key));
  return (key, make) => {
    let value = references.get(key)?.deref();
    if (!value) {
      references.set(key, new WeakRef((value = make())));
      registry.register(value, key);
    }
    return value;
  };
}
