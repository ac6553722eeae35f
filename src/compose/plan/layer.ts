import type { Definition, Side, Storage } from "../../concern/definition.js";
import type { Class, Key } from "../../support/objects.js";

export type Mode = "mix" | "include" | "prepend" | "extend";

/**
 * One link in a lookup chain: instance members sit on its `prototype`, class members on itself.
 * Usually a generated class; `prepend` and `extend` use plain objects of the same shape.
 */
export interface Link {
  readonly prototype: object;
}

/** One application of one concern. */
export interface Layer {
  readonly definition: Definition;
  readonly mode: Mode;
  /** The class or object that was changed in place. `mix` has none, and a role that objects share has its link. */
  readonly target: object | undefined;
  /** The concern that depends on this one, or whose hook applied it. */
  readonly via: Definition | undefined;
  /** The links that hold its members, lowest first. There is one, unless a `.mixin` or a constructor adds more. */
  readonly links: Link[];
  /** Set where the target is a class that runs no constructor of ours. */
  isConstructorless?: boolean;
  /** One for each of its installers that gives records values. */
  readonly storages: Storage[];
  /** The keys that its `overrides` steps gave. */
  overridden?: Key[];
  /** For a class from `fromClass`, the entries of decorators that it hides, with the concern that made each, if any. */
  hiddenEntries?: { readonly key: Key; readonly side: Side; readonly owner: Definition | undefined }[];
  /** For a concern from `fromClass`, the class whose members it copied to the host. */
  copiedClass?: Class;
  /** The layers that met its dependencies. */
  needs: readonly Layer[];
  /** Counts the layers that need this one. The keys are texts, so that a subclass which needs it can still be collected. */
  dependants?: Map<string, number>;
  /** Set on a layer that `exclude` could remove, which has to know what needs it. */
  onNeeded?(this: Layer, dependant: Dependant): void;
  /** What errors call the class or object that it was applied to. */
  readonly host: string;
}

/** As much of a layer as it takes to describe it as one that needs another. */
export type Dependant = Pick<Layer, "definition" | "mode" | "host">;

/** Where a class's prepended layers and the members that they displaced are kept. */
export interface Prepends {
  /** Lowest first. */
  readonly layers: Layer[];
  /** Stands for the class as it would be with nothing prepended. */
  readonly origin: Link;
}

/**
 * Every prototype that this package has put into a chain, with the layers that stand at it, lowest
 * first. A layer stands at one of its prototypes; the others have an empty list.
 */
export const layersByLink: WeakMap<object, Layer[]> = new WeakMap();

/** Keyed by the class's prototype. */
export const prepends: WeakMap<object, Prepends> = new WeakMap();

/** The links that `fromClass` puts beneath a class. Their getters only pass `super` on, and are no members. */
export const forwarders: WeakSet<object> = new WeakSet();

/** For each class whose members `fromClass` has copied to a host, by its prototype, the name of the first such host. */
export const copiedTo: WeakMap<object, string> = new WeakMap();
