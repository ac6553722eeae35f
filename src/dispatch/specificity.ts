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

/** What stands for an argument in a cache: its prototype, or `undefined` for `null` and `undefined`. */
export type Kind = object | undefined;

/** What a type is known by in an argument's lineage. */
export function tokenOf(type: object): unknown {
  return type === Object ? Object : (markOf(type) ?? (type as Class).prototype);
}

/**
 * An argument's lookup order: the marks of its concerns and their factories, and its prototypes. `Object` is last.
 * A class that `fromClass` mixed in stands where its members do.
 */
export function lineageOf(kind: Kind): unknown[] {
  if (!kind) return [];
  const tokens = chainOf(kind).flatMap((link): unknown[] => [
    ...layersAt(link).flatMap(({ definition, copiedClass }) =>
      copiedClass ? [...definition.marks, copiedClass.prototype] : definition.marks,
    ),
    link,
  ]);
  return [...new Set(tokens), Object];
}

/** Of methods that match, those that no other is more specific than: at least as near in every position, and nearer in one. */
export function bestMatches(methods: readonly Method[], lineages: readonly (readonly unknown[])[]): Method[] {
  const matches = methods.map((method) => ({
    method,
    // A position that a handler leaves open matches last of all.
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
