import { Builder } from "../concern/builder.js";
import { type Definition, isSameConcern, type Step, type Storage, type Values } from "../concern/definition.js";
import { definitions } from "../concern/registry.js";
import type { Topic } from "../state/declarations.js";
import type { Class, Key } from "../support/objects.js";
import { defineLazyFields } from "./layers/lazy-fields.js";
import type { Constructors } from "./layers/members.js";
import { followerOf } from "./layers/relink.js";
import type { Layer, Link } from "./plan/layer.js";

// The concerns that this package ships are written with the public builder, plus one private kind of step. An installer is a
// function that runs each time its concern is applied, and can declare things or generate members for that one host.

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
interface SuppliedKeys {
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

const suppliedByStep = new WeakMap<Step, SuppliedKeys>();

function suppliedKeysOf({ steps }: Definition): SuppliedKeys[] {
  return steps.flatMap((step) => suppliedByStep.get(step) ?? []);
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
  const overlaps = (other: SuppliedKeys): boolean =>
    suppliedKeysOf(this).some(
      ({ factory, keys }) => factory === other.factory && keys.some((key) => other.keys.includes(key)),
    );
  return (order.findLast(({ definition }) => suppliedKeysOf(definition).some(overlaps))?.definition ?? this) !== this;
}

/** Adds a step that runs for each host. A concern may have several. */
export function withInstaller<Of extends object>(concern: Of, install: Install, supplied?: SuppliedKeys): Of {
  const definition = definitions.get(concern)!;
  const step: Step = {
    kind: "installer",
    fieldKeys: supplied?.areFields ? supplied.keys : [],
    install(link: Link, layer: Layer, constructors: Constructors | undefined) {
      const storage = install(placeOf(link, layer));
      if (!storage) return;
      layer.storages.push(storage);
      constructors?.[supplied?.areFields ? "stages" : "lastStages"].push(
        Object.assign(storage.fill, { count: storage.count }),
      );
    },
  };
  if (supplied) suppliedByStep.set(step, supplied);
  return new Builder({ ...definition, steps: [...definition.steps, step], ...(supplied && { isRestated }) }) as Of;
}

/** A concern for a factory's concerns to depend on. It is applied once, so an override of its members stays on top. */
export function asHelper<Of extends object>(concern: Of): Of {
  return new Builder({ ...definitions.get(concern)!, isHelper: true }) as Of;
}
