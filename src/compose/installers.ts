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

/** What an installer is told about the class or object that its concern is being applied to. */
export interface Place {
  /** The object on which to define instance members. */
  readonly holder: object;
  /** The object on which to define static members. It is `undefined` under `extend`. */
  readonly statics: object | undefined;
  readonly layer: Layer;
  /**
   * The prototype in the host's chain that this concern belongs to. It is the same as `holder`, except under `prepend`,
   * where it is the class's own prototype.
   */
  readonly prototype: object;
  /** True if a constructor will call `Storage.fill` for each new record. */
  readonly isConstructed: boolean;
  /**
   * Makes each of these fields appear on first use, for records that no constructor has filled, such as those made
   * before an `include`. Under `mix` there are none, and this does nothing.
   */
  defineLazyFields(fields: Values): void;
  /**
   * An object that inherits whatever comes after `holder` in lookup, as `super` would, and that follows later changes
   * to the chain.
   */
  parent(): object;
  /** Adds an item, such as an attribute's spec, to the host's declarations. `exclude` removes it with the concern. */
  declare<Item>(topic: Topic<Item>, item: Item): void;
}

type Install = (place: Place) => Storage | undefined | void;

/**
 * The keys that a concern from a factory gives defaults to, such as `["role"]` for `Fields({ role: … })`. See
 * `isRestated`.
 */
interface SuppliedKeys {
  readonly factory: string;
  readonly keys: readonly Key[];
  /** True if the keys are plain fields, and not accessors. */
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
    // `exclude` takes the layer's prototype out of the chain, and its declarations go with it. Under `prepend` they are
    // on the class's own prototype, which stays, so the layer is named as their author.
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
 * True if a concern should be applied again although an ancestor has it. Normally it is skipped. But if the ancestor
 * gave `role` the default "guest", and a class between has made it "admin", then naming the first concern again has to
 * bring "guest" back.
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

/** Returns the concern with one more step, which calls `install` each time the concern is applied. */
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

/**
 * Marks a concern as a helper: one that holds the members which all of a factory's concerns share, such as `assign`. It
 * is applied only once, so a second `Fields(…)` does not hide a class's override of `assign`.
 */
export function asHelper<Of extends object>(concern: Of): Of {
  return new Builder({ ...definitions.get(concern)!, isHelper: true }) as Of;
}
