import type { Key } from "./objects.js";

// reflect-metadata can neither list the properties for which an object has metadata, nor tell us what a decorator has
// looked up. From version 0.2, we can register a "provider" that answers its questions about an object. That solves
// both problems.

interface Registry {
  registerProvider(provider: object): void;
  getProvider(target: unknown): unknown;
}

/** The answers that our provider gives to reflect-metadata about one object. */
export interface Answers {
  /** The metadata of the object, or of one of its properties. With `undefined`, reflect-metadata uses its own store. */
  entriesAt(property?: Key): Map<unknown, unknown> | undefined;
  onLookup?(key: unknown, property?: Key): void;
}

const answersFor = new WeakMap<object, Answers>();
const joined = new WeakSet<Registry>();

/**
 * Whether reflect-metadata 0.2 is relying on a copy of 0.1 that was loaded first. Registering a provider would end
 * that, and lose the metadata in 0.1. The test is that 0.1 throws for a target that is not an object, and 0.2 does not.
 */
function hasFallback(registry: Registry): boolean {
  try {
    registry.getProvider(undefined);
    return false;
  } catch {
    return true;
  }
}

const DELETED = /* @__PURE__ */ Symbol();

/**
 * The metadata that other code has defined or deleted on the objects that we answer for, by property. It wins over our
 * answers.
 */
const edits = new WeakMap<object, Map<Key | undefined, Map<unknown, unknown>>>();

function edit(key: unknown, value: unknown, target: object, property?: Key): void {
  const ofTarget = edits.get(target) ?? new Map<Key | undefined, Map<unknown, unknown>>();
  edits.set(target, ofTarget.set(property, (ofTarget.get(property) ?? new Map<unknown, unknown>()).set(key, value)));
}

function entriesAt(target: object, property?: Key): Map<unknown, unknown> | undefined {
  const [answered, edited] = [answersFor.get(target)?.entriesAt(property), edits.get(target)?.get(property)];
  if (!edited) return answered;
  return new Map([...new Map([...(answered ?? []), ...edited])].filter(([, value]) => value !== DELETED));
}

function join(registry: Registry): void {
  joined.add(registry);
  // A bug in 0.2.2 makes the registry skip its second provider. So an empty one is registered first, to take that
  // place.
  registry.registerProvider({ isProviderFor: () => false });
  registry.registerProvider({
    isProviderFor: (target: object, property?: Key) => !!entriesAt(target, property),
    OrdinaryHasOwnMetadata(key: unknown, target: object, property?: Key) {
      answersFor.get(target)!.onLookup?.(key, property);
      return !!entriesAt(target, property)?.has(key);
    },
    OrdinaryGetOwnMetadata: (key: unknown, target: object, property?: Key) => entriesAt(target, property)?.get(key),
    OrdinaryOwnMetadataKeys: (target: object, property?: Key) => [...(entriesAt(target, property)?.keys() ?? [])],
    OrdinaryDefineOwnMetadata: edit,
    OrdinaryDeleteMetadata(key: unknown, target: object, property?: Key) {
      const wasThere = !!entriesAt(target, property)?.has(key);
      if (wasThere) edit(key, DELETED, target, property);
      return wasThere;
    },
  });
}

/**
 * Makes reflect-metadata ask `answers` about an object. Returns false if reflect-metadata 0.2 is not loaded, or if that
 * would be unsafe.
 */
export function provideMetadata(target: object, answers: Answers): boolean {
  const registry = Reflect.get(Reflect, Symbol.for("@reflect-metadata:registry")) as Registry | undefined;
  if (!registry || hasFallback(registry)) return false;
  if (!joined.has(registry)) join(registry);
  answersFor.set(target, answers);
  return true;
}
