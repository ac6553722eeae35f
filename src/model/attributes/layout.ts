import { type ClassCache, classCache } from "../../state/class-cache.js";
import { type Declarations, declarations } from "../../state/declarations.js";
import { sharedKey } from "../../support/internal-keys.js";
import { findDescriptor } from "../../support/objects.js";
import { sameItems } from "../../support/same-items.js";
import type { Implementation } from "../hot-method.js";
import type { Schema } from "../schema.js";
import type { Spec } from "./specs.js";

/** One `Attributes(…)` on one host. */
export interface Declaration {
  readonly specs: ReadonlyMap<string, Spec>;
  readonly prototype: object;
  readonly isConstructed: boolean;
  /** The revision at which its accessors were last known to have the right options built in. */
  checkedAt: number;
  /** Whether a later declaration reaches its accessors through an override, with options of its own. */
  isContested: boolean;
}

/** An attribute, with the options of all its declarations merged. */
export interface Attribute {
  readonly name: string;
  /** The key of the record's own, enumerable property that holds the value. */
  readonly slot: symbol;
  /** The last declaration, whose constructor sets the default. */
  readonly declaration: Declaration;
  readonly default: unknown;
  readonly schema: Schema | undefined;
  readonly normalize: ((value: unknown) => unknown) | undefined;
  readonly lazy: boolean;
  readonly history: boolean;
  readonly hidden: boolean;
}

/** The attributes of one class. */
export interface Layout {
  readonly prototype: object;
  readonly declarations: readonly Declaration[];
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** The attributes whose accessors the class, or another concern, overrides. */
  readonly overridden: readonly string[];
  /** Whether the class has `Dirty`. */
  readonly isTracked: boolean;
  assign: Implementation | undefined;
  toJSON: Implementation | undefined;
  fill: ((record: object, declaration: Declaration) => void) | undefined;
}

export const declared: Declarations<Declaration> = /* @__PURE__ */ declarations<Declaration>();
export const tracking: Declarations<true> = /* @__PURE__ */ declarations<true>();

/** The setters that store a value, as opposed to those that override one. */
export const storingSetters: WeakSet<object> = new WeakSet();

function merge(name: string, earlier: Attribute | undefined, spec: Spec, declaration: Declaration): Attribute {
  const options = { ...earlier, ...spec };
  return {
    name,
    slot: sharedKey(`@${name}`),
    declaration,
    default: options.default,
    schema: options.schema,
    normalize: options.normalize,
    lazy: spec.lazy ?? earlier?.lazy ?? false,
    history: spec.history ?? earlier?.history ?? false,
    hidden: spec.hidden ?? earlier?.hidden ?? false,
  };
}

/** The attributes as they stand. Unlike `layouts` it caches nothing, so a class being defined expires no cache. */
export function attributesOf(prototype: object): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const declaration of declared.of(prototype)) {
    for (const [name, spec] of declaration.specs) {
      attributes.set(name, merge(name, attributes.get(name), spec, declaration));
    }
  }
  return attributes;
}

export function isOverridden(prototype: object, name: string): boolean {
  return !storingSetters.has(findDescriptor(prototype, name)?.set as object);
}

/** Whether the default waits for the first read. A primitive one never does: nobody could tell. */
export function isDeferred({ default: initial, lazy, declaration }: Attribute): boolean {
  return !declaration.isConstructed || (lazy && typeof initial === "function");
}

export const layouts: ClassCache<Layout> = /* @__PURE__ */ classCache<Layout>("attributes", (prototype, previous) => {
  const all = declared.of(prototype);
  const isSame = !!previous && sameItems(previous.declarations, all);
  const attributes = isSame ? previous.attributes : attributesOf(prototype);
  const overridden = [...attributes.keys()].filter((name) => isOverridden(prototype, name));
  const isTracked = tracking.of(prototype).length > 0;
  if (isSame && sameItems(previous.overridden, overridden) && previous.isTracked === isTracked) return previous;
  const unprepared = { assign: undefined, toJSON: undefined, fill: undefined };
  return { prototype, declarations: all, attributes, overridden, isTracked, ...unprepared };
});
