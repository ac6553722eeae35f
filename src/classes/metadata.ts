import { type Class, type Key, sourceOf } from "../support/objects.js";
import { metadataOf, setMetadata } from "../support/reflect-metadata.js";

// reflect-metadata keeps its entries by object and property, and cannot list an object's properties. A decorated field
// with no initializer is nowhere else to be found, so copying would miss it. Version 0.2 lets a provider answer instead.

interface Registry {
  registerProvider(provider: object): void;
}

/** For each link, the class or prototype that it stands for. */
const originals = new WeakMap<object, object>();
const registries = new WeakSet<Registry>();

function provide(registry: Registry): void {
  const entriesAt = (link: object, property?: Key): Map<unknown, unknown> =>
    new Map(originals.has(link) ? metadataOf(originals.get(link)!, property) : []);
  registries.add(registry);
  // The registry of 0.2.2 hands the first provider out in place of the second, so the second is one that has nothing.
  registry.registerProvider({ isProviderFor: () => false });
  registry.registerProvider({
    isProviderFor: (link: object, property?: Key) => entriesAt(link, property).size > 0,
    OrdinaryHasOwnMetadata: (key: unknown, link: object, property?: Key) => entriesAt(link, property).has(key),
    OrdinaryGetOwnMetadata: (key: unknown, link: object, property?: Key) => entriesAt(link, property).get(key),
    OrdinaryOwnMetadataKeys: (link: object, property?: Key) => [...entriesAt(link, property).keys()],
  });
}

/** Makes what decorators have recorded about `original` show on `link` too. */
export function shareMetadata(original: object, link: object, klass: Class): void {
  if (!("getOwnMetadataKeys" in Reflect)) return;
  const registry = Reflect.get(Reflect, Symbol.for("@reflect-metadata:registry")) as Registry | undefined;
  if (registry) {
    if (!registries.has(registry)) provide(registry);
    originals.set(link, original);
    return;
  }
  // An older version has only copying, of every property that the class's source names.
  for (const property of new Set([
    undefined,
    ...Reflect.ownKeys(original),
    ...(sourceOf(klass).match(/[\w$]+/g) ?? []),
  ])) {
    for (const [key, value] of metadataOf(original, property)) setMetadata(link, key, value, property);
  }
}
