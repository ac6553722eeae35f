import type { Definition, Side, Storage } from "../../concern/definition.js";
import type { Class, Key } from "../../support/objects.js";

export type Mode = "mix" | "include" | "prepend" | "extend";

/**
 * A class in a chain of inheritance, as far as we need it: instance members are on its `prototype`, and statics on the
 * link itself. `mix` and `include` use real classes. `prepend` and `extend` use plain objects of the same shape.
 */
export interface Link {
  readonly prototype: object;
}

/** One concern, as applied to one class or object. */
export interface Layer {
  readonly definition: Definition;
  readonly mode: Mode;
  /**
   * The class or object that was changed in place. It is `undefined` for `mix`. For a role that several objects share,
   * it is the shared prototype.
   */
  readonly target: object | undefined;
  /** The concern that brought this one in, by depending on it or by applying it in a hook. */
  readonly via: Definition | undefined;
  /**
   * The classes that hold the concern's members, the one nearest the base first. There is one, plus any that a `.mixin`
   * or a constructor has added.
   */
  readonly links: Link[];
  /** True if no constructor of ours runs for the target's instances, as under `prepend`. */
  isConstructorless?: boolean;
  /** The `Storage` of each of its installers that adds values to records. */
  readonly storages: Storage[];
  /** The names of the members that its `.overrides` steps define. */
  overridden?: Key[];
  /**
   * For a concern from `fromClass`: the decorator metadata that its class hides, each with the concern that had set it,
   * if any.
   */
  hiddenEntries?: { readonly key: Key; readonly side: Side; readonly owner: Definition | undefined }[];
  /** For a concern from `fromClass`, the class whose members it copied to the host. */
  copiedClass?: Class;
  /** The layers of the concerns that this one depends on. */
  needs: readonly Layer[];
  /**
   * The layers that depend on this one, counted by their `labelOf`. Keeping texts and not the layers lets an unused
   * subclass be garbage collected.
   */
  dependants?: Map<string, number>;
  /** Called when another layer comes to depend on this one. It is set only on layers that `exclude` can remove. */
  onNeeded?(this: Layer, dependant: Dependant): void;
  /** The name of the class or object that it was applied to, for errors. */
  readonly host: string;
}

/** The fields of a layer that `labelOf` needs. */
export type Dependant = Pick<Layer, "definition" | "mode" | "host">;

/** What `prepend` keeps for one class. See `layers/displacement.ts`. */
export interface Prepends {
  /** The prepended layers, in the order in which they were applied. */
  readonly layers: Layer[];
  /**
   * Holds the class's own members that prepended ones have replaced. `parent` in the first prepended concern leads
   * here.
   */
  readonly origin: Link;
}

/**
 * Every prototype that this package has made to hold a concern, with the layers that belong to it, in the order
 * applied. A layer with several links is listed under only one of them, and the others have an empty list.
 */
export const layersByLink: WeakMap<object, Layer[]> = new WeakMap();

/** What has been prepended to each class. The key is the class's prototype. */
export const prepends: WeakMap<object, Prepends> = new WeakMap();

/**
 * The objects that `fromClass` puts beneath an adopted class, to send its `super` calls on to the host's parent. Their
 * getters are not real members, so the inspect tools skip them.
 */
export const forwarders: WeakSet<object> = new WeakSet();

/**
 * The classes whose members `fromClass` has copied to a host. The key is the class's prototype, and the value is the
 * first such host's name.
 */
export const copiedTo: WeakMap<object, string> = new WeakMap();
