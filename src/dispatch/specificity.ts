import { layersAt } from "../compose/shipped.js";
import { markOf } from "../concern/registry.js";
import { describe } from "../support/describe.js";
import { chainOf, type Class } from "../support/objects.js";

/** A handler and the types that it was registered for. */
export interface Method {
  /** Equal for two methods exactly when they have the same types. */
  readonly key: string;
  readonly types: readonly object[];
  readonly handler: (...args: unknown[]) => unknown;
}

/** The prototype of an argument, which is all that dispatch looks at. It is `undefined` for `null` and `undefined`. */
export type ArgumentPrototype = object | undefined;

/** The value that stands for a type in the result of `lineageOf`: a concern's mark, or a class's prototype. */
export function tokenOf(type: object): unknown {
  return type === Object ? Object : (markOf(type) ?? (type as Class).prototype);
}

/**
 * Lists all that an argument is an instance of, most specific first, in the form that `tokenOf` gives. `Object` is
 * last. A class that `fromClass` mixed in stands where its members do.
 */
export function lineageOf(prototype: ArgumentPrototype): unknown[] {
  if (!prototype) return [];
  const tokens = chainOf(prototype).flatMap((link): unknown[] => [
    ...layersAt(link).flatMap(({ definition, copiedClass }) =>
      copiedClass ? [...definition.marks, copiedClass.prototype] : definition.marks,
    ),
    link,
  ]);
  return [...new Set(tokens), Object];
}

/**
 * The most specific of the methods that match. One method beats another if its type is at least as specific for every
 * argument, and more specific for one.
 */
export function bestMatches(methods: readonly Method[], lineages: readonly (readonly unknown[])[]): Method[] {
  const matches = methods.map((method) => ({
    method,
    // If a handler has fewer types than there are arguments, the missing ones count as the least specific.
    distances: lineages.map((lineage, index) => {
      const type = method.types[index];
      return type ? lineage.indexOf(tokenOf(type)) : Infinity;
    }),
  }));
  const beats = (one: number[], other: number[]): boolean =>
    one.every((near, index) => near <= other[index]!) && one.some((near, index) => near < other[index]!);
  return matches
    .filter(({ distances }) => !matches.some((rival) => beats(rival.distances, distances)))
    .map(({ method }) => method);
}

export function describeMethods(methods: readonly Method[]): string {
  return methods.map(({ types }) => `[${types.map((type) => describe(type)).join(", ")}]`).join(", ") || "none";
}
