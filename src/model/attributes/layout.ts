import { type ClassCache, classCache } from "../../state/class-cache.js";
import { type Topic, newTopic } from "../../state/declarations.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { sharedKey } from "../../support/internal-keys.js";
import { findDescriptor, type Key } from "../../support/objects.js";
import { sameItems } from "../../support/same-items.js";
import type { Implementation } from "../hot-method.js";
import type { Schema } from "../schema.js";
import { deepAndLazy, type Spec } from "./specs.js";

/** One `Attributes(…)` or `Fields(…)` on one host. */
export interface Declaration {
  readonly specs: ReadonlyMap<string, Spec>;
  readonly isField: boolean;
  readonly prototype: object;
  readonly isConstructed: boolean;
  /** Whether `extend` gave it to an object that existed already. */
  readonly isRole: boolean;
  /** The revision at which its accessors were last known to have the right options built in. */
  checkedAt: number;
  /** Whether a subclass declares an attribute again above an override. Its writes arrive here, with other options. */
  isContested: boolean;
}

/** An attribute, with the options of all its declarations merged. */
export interface Attribute {
  readonly name: string;
  /** Whether it comes from `Fields`, and so has no accessor. */
  readonly isField: boolean;
  /** The key of the record's own, enumerable property that holds the value: a symbol, or a field's own name. */
  readonly slot: Key;
  /** The declaration whose constructor sets the default. */
  readonly declaration: Declaration;
  readonly default: unknown;
  readonly schema: Schema | undefined;
  /** The spec that gave the schema. */
  readonly schemaSpec: Spec | undefined;
  readonly normalize: ((value: unknown) => unknown) | undefined;
  readonly lazy: boolean;
  readonly history: boolean;
  readonly hidden: boolean;
  readonly deep: boolean;
}

/** The operations that are prepared for each class, on first use. */
type Operation = "assign" | "toJSON" | "load" | "row" | "changes" | "check";

/** Gives a new record the defaults of one declaration. */
export type SetDefaults = (record: object) => void;

/** The attributes of one class. */
export interface Layout extends Record<Operation, Implementation | undefined> {
  readonly prototype: object;
  readonly declarations: readonly Declaration[];
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** By name, the setters that the class or another concern has put over an attribute's own. */
  readonly overrides: ReadonlyMap<string, unknown>;
  /** The names of the fields that no constructor sets. */
  readonly lazyFields: readonly string[];
  /** The attributes that a record may have no value for yet. See `isDeferred`. */
  readonly deferred: readonly Attribute[];
  /** Set if the class has `Dirty`. */
  readonly tracker: Tracker | undefined;
  /** One for each of `declarations`, in the same order. They are made when the first record is built. */
  fills: readonly SetDefaults[] | undefined;
}

/** What attributes ask of `Dirty`. It declares this on its host, so that a program without `Dirty` does not bundle its code. */
export interface Tracker {
  /** Runs a default function because its attribute is being read, and notes the value as the original. */
  readDefault(record: object, attribute: Attribute): unknown;
  /** Is told of each write to a lazy attribute, before the value is stored. */
  beforeLazyWrite(record: object, attribute: Attribute, written: unknown): void;
  /** Gives any further entries for the originals of a record that has just been loaded. */
  otherFieldsOf(layout: Layout, record: object): object | undefined;
}

/** Every layout starts with all these keys, so that V8 gives all layouts one shape. */
const UNPREPARED = {
  assign: undefined,
  toJSON: undefined,
  load: undefined,
  row: undefined,
  changes: undefined,
  check: undefined,
  fills: undefined,
};

export const declared: Topic<Declaration> = /* @__PURE__ */ newTopic<Declaration>();
export const tracking: Topic<Tracker> = /* @__PURE__ */ newTopic<Tracker>();

/** The setters of `Attributes`. One that only passes a value on to an override has the object where that is found. */
export const ownSetters: WeakMap<object, { readonly forwardsTo?: object }> = new WeakMap();

function twoKinds(member: string, prototype: object): ConcernError {
  const target = nameOf({ __proto__: prototype });
  const message = `${target} has ${describe(member)} from both Fields and Attributes. Declare it with one of the two.`;
  return new ConcernError("FIELD_CONFLICT", message, { concern: "Fields", target, member });
}

function merge(name: string, earlier: Attribute | undefined, spec: Spec, declaration: Declaration): Attribute {
  const { isField } = declaration;
  const options = { ...earlier, ...spec };
  // A field that is declared again keeps its place among the keys, unless its default may read the fields between.
  const keepsPlace = isField && earlier?.declaration.isConstructed && typeof options.default !== "function";
  return {
    name,
    isField,
    slot: isField ? name : sharedKey(`@${name}`),
    declaration: keepsPlace ? earlier.declaration : declaration,
    default: options.default,
    schema: options.schema,
    schemaSpec: "schema" in spec ? spec : earlier?.schemaSpec,
    normalize: options.normalize,
    lazy: spec.lazy ?? earlier?.lazy ?? false,
    history: spec.history ?? earlier?.history ?? false,
    hidden: spec.hidden ?? earlier?.hidden ?? false,
    deep: spec.deep ?? earlier?.deep ?? false,
  };
}

/** The attributes as they stand. Unlike `layouts` it caches nothing, so a class being defined expires no cache. */
export function mergedAttributes(prototype: object): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const declaration of declared.of(prototype)) {
    for (const [name, spec] of declaration.specs) {
      const earlier = attributes.get(name);
      if (earlier && earlier.isField !== declaration.isField) throw twoKinds(name, prototype);
      const merged = merge(name, earlier, spec, declaration);
      if (merged.deep && merged.lazy) throw deepAndLazy(name);
      attributes.set(name, merged);
    }
  }
  return attributes;
}

/** The setter that stands over an attribute's own: `null` for an override that has no setter, `undefined` for no override. */
export function overridingSetter(prototype: object, name: string): unknown {
  const setter = findDescriptor(prototype, name)?.set ?? null;
  const own = ownSetters.get(setter as object);
  if (!own) return setter;
  return own.forwardsTo && overridingSetter(own.forwardsTo, name);
}

/** Whether a record may lack the slot: no constructor fills it, or its default is a function that waits to be read. */
export function isDeferred({ default: initial, lazy, declaration }: Attribute): boolean {
  return !declaration.isConstructed || (lazy && typeof initial === "function");
}

function layoutOf(prototype: object, previous: Layout | undefined): Layout {
  const all = declared.of(prototype);
  const isSame = !!previous && sameItems(previous.declarations, all);
  const attributes = isSame ? previous.attributes : mergedAttributes(prototype);
  const overrides = new Map<string, unknown>();
  for (const { name, isField } of attributes.values()) {
    const setter = isField ? undefined : overridingSetter(prototype, name);
    if (setter !== undefined) overrides.set(name, setter);
  }
  const [tracker] = tracking.of(prototype);
  if (isSame && sameItems([...previous.overrides].flat(), [...overrides].flat()) && previous.tracker === tracker) {
    return previous;
  }
  const deferred = [...attributes.values()].filter(isDeferred);
  const lazyFields = deferred.filter(({ isField }) => isField).map(({ name }) => name);
  return { prototype, declarations: all, attributes, overrides, lazyFields, deferred, tracker, ...UNPREPARED };
}

export const layouts: ClassCache<Layout> = /* @__PURE__ */ classCache<Layout>(
  "attributes",
  layoutOf,
  ({ declarations }) => declarations.length > 0,
);
