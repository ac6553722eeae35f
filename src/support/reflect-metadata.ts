/** What the package reflect-metadata adds to `Reflect`, where an application has loaded it. */
interface MetadataApi {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

const api = Reflect as unknown as MetadataApi;

export function metadataOf(target: object): [key: unknown, value: unknown][] {
  return api.getOwnMetadataKeys?.(target).map((key) => [key, api.getOwnMetadata(key, target)]) ?? [];
}

export function setMetadata(target: object, key: unknown, value: unknown): void {
  api.defineMetadata(key, value, target);
}
