import { type ClassCache, classCache } from "../../state/class-cache.js";
import { type Topic, newTopic } from "../../state/declarations.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { sharedKey } from "../../support/internal-keys.js";
import { findDescriptor, type Key, sameItems } from "../../support/objects.js";
import type { Implementation } from "../hot-method.js";
import type { Schema } from "../schema.js";
import { deepAndLazy, type Spec } from "./specs.js";

/** One `Attributes(…)` or `Fields(…)`, as applied to one class or object. */
export interface Declaration {
  readonly specs: ReadonlyMap<string, Spec>;
  readonly isField: boolean;
  readonly prototype: object;
  readonly isConstructed: boolean;
  /** True if it was added to an existing object with `extend`, and not to a class. */
  readonly isRole: boolean;
  /** The value of `revision` when its setters were last known to have the right options. See `checkedWriter`. */
  checkedAt: number;
  /**
   * True if a subclass declares one of these attributes again, above a class that overrides the setter. Writes for that
   * subclass then arrive at this declaration's setter, which must look up the subclass's options.
   */
  isContested: boolean;
}

/** One attribute of a class. If a subclass declares it again, the options of all the declarations are merged here. */
export interface Attribute {
  readonly name: string;
  /** Whether it comes from `Fields`, and so has no accessor. */
  readonly isField: boolean;
  /** The key of the record's own, enumerable property that holds the value: a symbol, or a field's own name. */
  readonly slot: Key;
  /** The declaration that sets this attribute's default when a record is built. */
  readonly declaration: Declaration;
  readonly default: unknown;
  readonly schema: Schema | undefined;
  /** The spec that the schema came from. Two classes that have the same one share the declaration. */
  readonly schemaSpec: Spec | undefined;
  readonly normalize: ((value: unknown) => unknown) | undefined;
  readonly lazy: boolean;
  readonly history: boolean;
  readonly hidden: boolean;
  readonly deep: boolean;
}

/** The operations for which a function is built for each class, the first time that the class needs it. */
type Operation = "assign" | "toJSON" | "load" | "changes" | "check";

/** Gives a new record the defaults of one declaration. */
export type SetDefaults = (record: object) => void;

/**
 * All that is known of the attributes of one class, with the functions that have been built for it. It is cached in
 * `layouts`.
 */
export interface Layout extends Record<Operation, Implementation | undefined> {
  readonly prototype: object;
  readonly declarations: readonly Declaration[];
  readonly attributes: ReadonlyMap<string, Attribute>;
  /**
   * The setters that the class, or another concern, has written in place of an attribute's own setter, by attribute
   * name.
   */
  readonly overrides: ReadonlyMap<string, unknown>;
  /** The names of the `Fields` that no constructor sets, as when the concern was added with `include`. */
  readonly lazyFields: readonly string[];
  /** The attributes that a record may have no value for yet. See `isDeferred`. */
  readonly deferred: readonly Attribute[];
  /** Set if the class has `Dirty`. */
  readonly tracker: Tracker | undefined;
  /**
   * The functions that set defaults, one for each of `declarations`, in the same order. They are made when the first
   * record is built.
   */
  fills: readonly SetDefaults[] | undefined;
}

/**
 * The hooks through which attributes tell `Dirty` about lazy defaults. `Dirty` registers them on its host. Attributes
 * do not import them, so that a program without `Dirty` does not bundle its code.
 */
export interface Tracker {
  /** Runs a default function because its attribute is being read, and notes the value as the original. */
  readDefault(record: object, attribute: Attribute): unknown;
  /** Called on each write to a lazy attribute, before the value is stored. */
  beforeLazyWrite(record: object, attribute: Attribute, written: unknown): void;
  /** Returns the extra entries that the originals of a record need when it has just been loaded, if it needs any. */
  otherFieldsOf(layout: Layout, record: object): object | undefined;
}

/**
 * The functions of a new layout, none of them built yet. Having every key from the start gives all layouts one shape in
 * V8.
 */
const UNPREPARED = {
  assign: undefined,
  toJSON: undefined,
  load: undefined,
  changes: undefined,
  check: undefined,
  fills: undefined,
};

export const declared: Topic<Declaration> = /* @__PURE__ */ newTopic<Declaration>();
export const tracking: Topic<Tracker> = /* @__PURE__ */ newTopic<Tracker>();

/**
 * The setters that `Attributes` has made, so that they can be told from a user's. For a setter made by
 * `forwardingAccessor`, `forwardsTo` is the prototype that it passes values to.
 */
export const ownSetters: WeakMap<object, { readonly forwardsTo?: object }> = new WeakMap();

function twoKinds(member: string, prototype: object): ConcernError {
  const target = nameOf({ __proto__: prototype });
  const message = `${target} has ${describe(member)} from both Fields and Attributes. Declare it with one of the two.`;
  return new ConcernError("FIELD_CONFLICT", message, { concern: "Fields", target, member });
}

function merge(name: string, earlier: Attribute | undefined, spec: Spec, declaration: Declaration): Attribute {
  const { isField } = declaration;
  const options = { ...earlier, ...spec };
  // A field that a subclass declares again is still set by the first declaration, so that it keeps its place in
  // `Object.keys`. The exception is a default function, which may read fields that were declared in between.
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

/**
 * A class's attributes as they are now. Unlike `layouts`, this caches nothing, so it is safe to call while the class is
 * still being defined.
 */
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

/**
 * The user's setter that overrides an attribute's own setter. The result is `undefined` if there is no override, and
 * `null` if the override has a getter only.
 */
export function overridingSetter(prototype: object, name: string): unknown {
  const setter = findDescriptor(prototype, name)?.set ?? null;
  const own = ownSetters.get(setter as object);
  if (!own) return setter;
  return own.forwardsTo && overridingSetter(own.forwardsTo, name);
}

/**
 * True if a record may have no stored value for this attribute yet: either no constructor sets it, or it has a lazy
 * default function that runs on first read.
 */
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
