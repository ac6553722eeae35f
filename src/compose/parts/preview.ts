import type { Definition, Side } from "../../concern/definition.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { provideMetadata } from "../../support/metadata-provider.js";
import { chainOf, type Class, isObject, type Key, ownValue } from "../../support/objects.js";
import { metadataKey } from "../../support/reflect-metadata.js";
import { holderOf } from "../layers/members.js";
import {
  type MetadataEntry,
  isDesignType,
  lostItems,
  reflectEntriesOf,
  reflectEntry,
  standardEntry,
} from "../metadata/entries.js";
import { ownerNameOf } from "../plan/lookup.js";
import { resolve } from "../plan/resolver.js";

// Lets a part's decorators see inherited metadata. Many decorators copy the list that their class inherits, and add to
// it. But a part is decorated before it has a host, and so has no real parent yet. A preview shows it the metadata of
// its base and of the parts that it names. It also records what the decorators looked up, to check later that the real
// host has nothing more there.

/** The preview of each part. The key is the class that `Part(…).of()` returned. */
export const previews: WeakMap<Class, Preview> = new WeakMap();

function deepestOf(bases: readonly (Class | undefined)[]): Class | undefined {
  const depthOf = (Base: Class | undefined): number => chainOf(Base?.prototype ?? null).length;
  return bases.reduce((deepest, Base) => (depthOf(Base) > depthOf(deepest) ? Base : deepest));
}

/** The inherited statics and metadata that one part sees while it has no host. */
export class Preview {
  readonly #Base: Class | undefined;
  /** The parts that this one depends on, the one nearest the base first. Each is given as its `partClass.classes`. */
  readonly #parts: (readonly Class[])[];
  readonly #lookedUp: MetadataEntry[] = [];
  /**
   * The sides, instance or class, on which reflect-metadata has looked something up. It is used with versions that do
   * not tell us which key.
   */
  readonly #searchedSides = new Set<Side>();
  #isDecorating = true;
  /** The class that reflect-metadata should search after this part. See `#lineUp`. */
  #next: Class | undefined;

  constructor(Base: Class | undefined, dependencies: readonly Definition[]) {
    const parts = resolve(dependencies, [], "a part", () => false).flatMap(
      ({ definition }) => definition.partClass ?? [],
    );
    this.#Base = deepestOf([Base, ...parts.map((part) => part.Base)]);
    const inherited = chainOf(this.#Base ?? null);
    this.#parts = parts.map(({ classes }) => classes).filter(([part]) => !inherited.includes(part!));
  }

  /** Stops recording lookups. Once the part is used as a concern, its decorators have all run. */
  close(): void {
    this.#isDecorating = false;
  }

  /** The classes or prototypes that the part sees, nearest first. */
  #holders(side: Side): object[] {
    const ofParts = this.#parts.toReversed().flatMap((classes) => classes.slice(0, -1));
    return [
      ...ofParts.map((klass) => holderOf(klass, side)),
      ...chainOf(this.#Base ? holderOf(this.#Base, side) : null),
    ];
  }

  /**
   * Chains the parts that this one depends on, so that reflect-metadata walks through all of them and then the base.
   * Left alone, each of them would lead straight to its own base.
   */
  #lineUp(): void {
    let beneath = this.#Base;
    for (const classes of this.#parts) {
      previews.get(classes.at(-1)!)!.#next = beneath;
      beneath = classes[0];
    }
    this.#next = beneath;
  }

  #note(entry: MetadataEntry): void {
    if (this.#isDecorating) this.#lookedUp.push(entry);
  }

  /**
   * The object that the part's `context.metadata` inherits from under standard decorators: the merged metadata of all
   * that it sees.
   */
  #standardMetadata(): object {
    const all = this.#holders("class").map((klass) => ownValue(klass, metadataKey()));
    return new Proxy(Object.assign(Object.create(null), ...all.reverse()) as object, {
      get: (merged, key) => {
        this.#note(standardEntry(key));
        return Reflect.get(merged, key);
      },
    });
  }

  #read(side: Side, key: Key, receiver: object): unknown {
    if (side === "class" && key === metadataKey()) return this.#standardMetadata();
    this.#note({ side, key, ownOn: (holder) => ownValue(holder, key) });
    const holder = this.#holders(side).find((each) => Object.hasOwn(each, key));
    return holder && Reflect.get(holder, key, receiver);
  }

  /**
   * Wraps `target`, the last class or prototype in the part's chain, in a proxy that answers missing keys from the
   * preview.
   */
  behind<Target extends object>(side: Side, target: Target): Target {
    const proxy = new Proxy(target, {
      get: (_, key, receiver: object) =>
        key in target ? Reflect.get(target, key, receiver) : this.#read(side, key, receiver),
      // reflect-metadata finds inherited entries with `Object.getPrototypeOf`, so this trap can lead it to the base.
      // Ordinary property lookup does not use the trap.
      getPrototypeOf: () => {
        if (this.#isDecorating) this.#lineUp();
        if (this.#isDecorating && !isToldOfKeys) this.#searchedSides.add(side);
        return this.#next ? holderOf(this.#next, side) : Reflect.getPrototypeOf(target);
      },
    });
    const isToldOfKeys = provideMetadata(proxy, {
      entriesAt: () => new Map(),
      onLookup: (key, property) => this.#note(reflectEntry(side, key, property)),
    });
    return proxy;
  }

  /**
   * Throws if the part's metadata would hide some of the host's. That happens when a decorator copied a list from the
   * preview, and the real host has more items in that list, from a concern that the part did not name.
   */
  checkNothingHidden(classes: readonly Class[], Parent: Class, target: string): void {
    const possiblyLookedUp = [...this.#searchedSides].flatMap((side) =>
      classes.flatMap((klass) =>
        reflectEntriesOf(klass, side).filter(({ ownOn }) => isObject(ownOn(holderOf(klass, side)))),
      ),
    );
    for (const entry of [...this.#lookedUp, ...possiblyLookedUp]) {
      const { side, key, ownOn } = entry;
      const [own, seen, beneath] = [
        classes.map((klass) => holderOf(klass, side)),
        this.#holders(side),
        chainOf(holderOf(Parent, side)),
      ].map((holders) => holders.find((holder) => ownOn(holder) !== undefined));
      if (!own || !beneath || isDesignType(entry) || (seen && ownOn(seen) === ownOn(beneath))) continue;
      if (lostItems(ownOn(own), ownOn(beneath)).length === 0) continue;

      const [concern, owner] = [nameOf(classes[0]!), ownerNameOf(beneath, Parent)];
      throw new ConcernError(
        "HIDDEN_METADATA",
        `The part ${concern} would hide the entry ${describe(key)} of ${owner}, which its decorators could not see. If ${owner} is a part or a base class, name it in the Part(…) of ${concern}. Otherwise put ${concern} first, or call the decorator on host in static included(host).`,
        { concern, target },
      );
    }
  }
}
