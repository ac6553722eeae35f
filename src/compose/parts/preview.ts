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

// Many decorators copy the list that their class inherits, and add to it. A part is decorated before it has a host, so it
// is shown its base and the parts that it names. What it looked for is noted, since the host may have more beneath it.

/** By the class that `Part(…).of()` returned. */
export const previews: WeakMap<Class, Preview> = new WeakMap();

function deepestOf(bases: readonly (Class | undefined)[]): Class | undefined {
  const depthOf = (Base: Class | undefined): number => chainOf(Base?.prototype ?? null).length;
  return bases.reduce((deepest, Base) => (depthOf(Base) > depthOf(deepest) ? Base : deepest));
}

/** What one part sees beneath it while it has no host. */
export class Preview {
  readonly #Base: Class | undefined;
  /** The classes of each part that it names, as in `Definition.partClass`. The part nearest the base comes first. */
  readonly #parts: (readonly Class[])[];
  readonly #lookedUp: MetadataEntry[] = [];
  /** The sides on which reflect-metadata has looked for something, where it cannot tell us for what. */
  readonly #searchedSides = new Set<Side>();
  #isDecorating = true;
  /** The class that reflect-metadata is sent on to. */
  #next: Class | undefined;

  constructor(Base: Class | undefined, dependencies: readonly Definition[]) {
    const parts = resolve(dependencies, [], "a part", () => false).flatMap(
      ({ definition }) => definition.partClass ?? [],
    );
    this.#Base = deepestOf([Base, ...parts.map((part) => part.Base)]);
    const inherited = chainOf(this.#Base ?? null);
    this.#parts = parts.map(({ classes }) => classes).filter(([part]) => !inherited.includes(part!));
  }

  /** Once the class is used as a concern its decorators have run, and later lookups are not its own. */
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

  /** A named part that has no host leads on to its own base. For this lookup it has to lead to the part before it. */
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

  /** What standard decorators chain the part's `context.metadata` to. */
  #standardMetadata(): object {
    const all = this.#holders("class").map((klass) => ownValue(klass, metadataKey()));
    return new Proxy(Object.assign(Object.create(null), ...all.reverse()) as object, {
      get: (merged, key) => (this.#note(standardEntry(key)), Reflect.get(merged, key)),
    });
  }

  #read(side: Side, key: Key, receiver: object): unknown {
    if (side === "class" && key === metadataKey()) return this.#standardMetadata();
    this.#note({ side, key, ownOn: (holder) => ownValue(holder, key) });
    const holder = this.#holders(side).find((each) => Object.hasOwn(each, key));
    return holder && Reflect.get(holder, key, receiver);
  }

  /** Puts the preview behind `target`, the last class or prototype in the part's chain. */
  behind<Target extends object>(side: Side, target: Target): Target {
    const proxy = new Proxy(target, {
      get: (_, key, receiver: object) =>
        key in target ? Reflect.get(target, key, receiver) : this.#read(side, key, receiver),
      // reflect-metadata inherits by asking for prototypes. The language's own lookup never asks a proxy for one.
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

  /** Refuses a part that built an entry on what it saw, where the host has something else beneath it. */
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
