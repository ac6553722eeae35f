import type { Key } from "./objects.js";

// reflect-metadata keeps its entries by object and property, and can neither list an object's properties nor say what it
// was asked. Version 0.2 lets a provider answer for an object, which learns of both.

interface Registry {
  registerProvider(provider: object): void;
  getProvider(target: unknown): unknown;
}

/** What reflect-metadata is told about one object. */
export interface Answers {
  /** The entries of the object or of one of its properties. `undefined` leaves the question to reflect-metadata. */
  entriesAt(property?: Key): Map<unknown, unknown> | undefined;
  onLookup?(key: unknown, property?: Key): void;
}

const answersFor = new WeakMap<object, Answers>();
const joined = new WeakSet<Registry>();

/**
 * Where 0.1 was loaded first, 0.2 falls back on it for what it has recorded, but stops doing so once a provider is
 * added. The fallback shows itself by refusing a target that is no object, which 0.2's own provider does not mind.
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

/** What has been defined or deleted on an object itself, by property. It stands over the object's answers. */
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
  // The registry of 0.2.2 hands the first provider out in place of the second, so the second is one that has nothing.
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

/** Has reflect-metadata ask `answers` about an object. Returns false where it is not loaded, or cannot do that safely. */
export function provideMetadata(target: object, answers: Answers): boolean {
  const registry = Reflect.get(Reflect, Symbol.for("@reflect-metadata:registry")) as Registry | undefined;
  if (!registry || hasFallback(registry)) return false;
  if (!joined.has(registry)) join(registry);
  answersFor.set(target, answers);
  return true;
}
