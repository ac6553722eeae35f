import type { Key } from "./objects.js";

/** What the package reflect-metadata adds to `Reflect`, where an application has loaded it. */
interface MetadataApi {
  getOwnMetadataKeys?(target: object, property?: Key): unknown[];
  getOwnMetadata(key: unknown, target: object, property?: Key): unknown;
  defineMetadata(key: unknown, value: unknown, target: object, property?: Key): void;
}

export function metadataOf(target: object, property?: Key): [key: unknown, value: unknown][] {
  return (
    (Reflect as object as MetadataApi)
      .getOwnMetadataKeys?.(target, property)
      .map((key) => [key, (Reflect as object as MetadataApi).getOwnMetadata(key, target, property)]) ?? []
  );
}

export function setMetadata(target: object, key: unknown, value: unknown, property?: Key): void {
  (Reflect as object as MetadataApi).defineMetadata(key, value, target, property);
}

/**
 * The symbol under which standard decorators keep a class's metadata. If the runtime has no `Symbol.metadata`,
 * compilers use the registered symbol.
 */
export function metadataKey(): symbol {
  return (Symbol as { metadata?: symbol }).metadata ?? Symbol.for("Symbol.metadata");
}
