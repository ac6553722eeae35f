import { metadataOf, setMetadata } from "../../support/reflect-metadata.js";

/** For each function that `withMetadataOf` made, the method that it calls. */
const carried = new WeakMap<object, Function>();

/**
 * Returns the descriptor to use for a prepended method. If the method that it replaces has decorator metadata, as
 * NestJS keeps a route on the function, the result is a wrapper that has that metadata too. The prepended function
 * itself is not changed, because other hosts may share it.
 */
export function withMetadataOf(
  displaced: PropertyDescriptor | undefined,
  copy: PropertyDescriptor,
): PropertyDescriptor {
  const [original, method]: unknown[] = [displaced?.value, copy.value];
  if (typeof original !== "function" || typeof method !== "function") return copy;
  if (metadataOf(original).length === 0) return copy;

  function carrier(this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(method as Function, this, args);
  }
  Object.defineProperties(carrier, { name: { value: method.name }, length: { value: method.length } });
  for (const source of [original, method]) {
    for (const [key, value] of metadataOf(source)) setMetadata(carrier, key, value);
  }
  carried.set(carrier, method);
  return { ...copy, value: carrier };
}

/** Undoes `withMetadataOf`. */
export function withoutMetadata(value: unknown): unknown {
  return carried.get(value as object) ?? value;
}
