import { Builder } from "../concern/builder.js";
import { type Definition, isSameConcern, type Step, type Storage, type Values } from "../concern/definition.js";
import { definitions, findDefinition } from "../concern/registry.js";
import type { Topic } from "../state/declarations.js";
import { onRollback, withoutRollback } from "../state/transaction.js";
import { type Class, classOfPrototype, type Key, prototypeOf } from "../support/objects.js";
import { defineLazyFields } from "./layers/lazy-fields.js";
import type { Constructors } from "./layers/members.js";
import { followerOf, relink } from "./layers/relink.js";
import { copiedTo, forwarders, generated, type Layer, type Link } from "./plan/layer.js";
import { layersOf, nearestRealClass } from "./plan/lookup.js";

// The one door through which the shipped concerns reach `compose/`. Beyond the public builder they need an installer: a
// step that declares something, or generates a member, for each host.

/** Where a concern is being applied. */
export interface Place {
  /** Takes the instance members. */
  readonly holder: object;
  /** Takes the class members. A role has none. */
  readonly statics: object | undefined;
  readonly layer: Layer;
  /** The prototype in the host's chain at which the concern stands. Under `prepend` it is not the holder. */
  readonly prototype: object;
  /** Whether `Storage.fill` will run for each record. */
  readonly isConstructed: boolean;
  /** Gives the fields on first access to records that `fill` has not seen. A class made by `mix` has no such records. */
  defineLazyFields(fields: Values): void;
  /** An object that inherits what comes after the holder in lookup, now and after any later change. */
  parent(): object;
  /** Declares an item, for as long as the host has the concern. */
  declare<Item>(topic: Topic<Item>, item: Item): void;
}

type Install = (place: Place) => Storage | undefined | void;

/** What a concern of a factory gives values for. A later concern of that factory can replace them. */
interface Claim {
  readonly factory: string;
  readonly keys: readonly Key[];
  /** Whether the keys are those of ordinary fields. */
  readonly areFields?: boolean;
}

function placeOf(link: Link, layer: Layer): Place {
  const isPrepended = layer.mode === "prepend";
  const prototype = isPrepended ? (layer.target as Class).prototype : link.prototype;
  return {
    holder: link.prototype,
    statics: layer.mode === "extend" ? undefined : link,
    layer,
    prototype,
    isConstructed: !layer.isConstructorless,
    defineLazyFields: (fields) => defineLazyFields(layer.mode === "mix" ? [] : fields, link.prototype),
    parent: () => followerOf(link.prototype),
    // `exclude` unlinks the prototype that holds these. `prepend` declares on the class itself, so there the layer must sign them.
    declare: (topic, item) => topic.add(prototype, item, isPrepended ? layer : null),
  };
}

const claims = new WeakMap<Step, Claim>();

function claimsOf({ steps }: Definition): Claim[] {
  return steps.flatMap((step) => claims.get(step) ?? []);
}

/** A layer, or a concern that is planned. */
type Placed = Pick<Layer, "definition">;

/**
 * Normally a concern that an ancestor has is skipped. But if the ancestor gave `role` the default "guest", and a class
 * between has made it "admin", then naming the first concern again has to bring "guest" back.
 */
function isRestated(this: Definition, order: Placed[], before: Layer[], target?: object): boolean {
  const nearest = order.findLast(({ definition }) => isSameConcern(definition, this));
  const layer = before.find((each) => each === nearest);
  if (!layer || layer.mode === "extend" || (target && layer.target === target)) return false;
  const overlaps = (other: Claim): boolean =>
    claimsOf(this).some(
      ({ factory, keys }) => factory === other.factory && keys.some((key) => other.keys.includes(key)),
    );
  return (order.findLast(({ definition }) => claimsOf(definition).some(overlaps))?.definition ?? this) !== this;
}

/** Adds a step that runs for each host. A concern may have several. */
export function withInstaller<Of extends object>(concern: Of, install: Install, claim?: Claim): Of {
  const definition = definitions.get(concern)!;
  const step: Step = {
    kind: "installer",
    fieldKeys: claim?.areFields ? claim.keys : [],
    install(link: Link, layer: Layer, constructors: Constructors | undefined) {
      const storage = install(placeOf(link, layer));
      if (!storage) return;
      layer.storages.push(storage);
      constructors?.[claim?.areFields ? "stages" : "lastStages"].push(
        Object.assign(storage.fill, { count: storage.count }),
      );
    },
  };
  if (claim) claims.set(step, claim);
  return new Builder({ ...definition, steps: [...definition.steps, step], ...(claim && { isRestated }) }) as Of;
}

/** Whether an object is the prototype of a class or a link between two, and so no record. */
export function isPrototype(object: object): boolean {
  return generated.has(object) || (Object.hasOwn(object, "constructor") && !!classOfPrototype(object));
}

/** Whether a class has concerns, on either side, beside those that it inherits from an ordinary class, or is a part class. */
export function hasOwnConcerns(klass: Class): boolean {
  const Parent = nearestRealClass(prototypeOf(klass.prototype)) ?? Object;
  const countOn = (each: Class): number => layersOf(each.prototype).length + layersOf(each).length;
  return countOn(klass) > countOn(Parent) || !!findDefinition(klass);
}

/** Notes that a host has copies of a class's members, and so would miss any concern that the class got later. */
export function noteCopied({ prototype }: Class, host: string): void {
  if (copiedTo.has(prototype)) return;
  copiedTo.set(prototype, host);
  onRollback(() => copiedTo.delete(prototype));
}

/** Puts a link beneath a class for good. The inspect tools and `ancestors` pass over it. */
export function insertLink(klass: Class, statics: object, prototype: object): void {
  forwarders.add(statics).add(prototype);
  withoutRollback(() => {
    relink(klass.prototype, prototype);
    relink(klass, statics);
  });
}

/** A concern for a factory's concerns to depend on. It is applied once, so an override of its members stays on top. */
export function asHelper<Of extends object>(concern: Of): Of {
  return new Builder({ ...definitions.get(concern)!, isHelper: true }) as Of;
}

export { holderOf } from "./layers/members.js";
export * from "./metadata/entries.js";
export { replaceableValues } from "./plan/field-defaults.js";
export { layerOwning, layersAt, namedLayersAt, ownerNameOf, realClassAt } from "./plan/lookup.js";
export { checkChangeable, checkClass } from "./plan/targets.js";
export { checkOneCopy, checkReachable, hasSecondCopy, prototypeFor, type Reader, readers } from "./readers.js";
export type { AnyClass } from "./types.js";
