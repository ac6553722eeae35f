import { layersAt } from "../compose/plan/lookup.js";
import { markOf } from "../concern/registry.js";
import { describe } from "../support/describe.js";
import { chainOf, type Class } from "../support/objects.js";

/** A handler and the types that it was registered for. */
export interface Method {
  readonly types: readonly object[];
  readonly handler: (...args: unknown[]) => unknown;
}

/** What stands for an argument in a cache: its prototype, or `undefined` for `null` and `undefined`. */
export type Kind = object | undefined;

/** `Object` matches last, and a position that a handler leaves open matches after that. */
const ANY_OBJECT = Number.MAX_SAFE_INTEGER - 1;
const OPEN = Number.MAX_SAFE_INTEGER;

/** An argument's lookup order: the marks of its concerns and their factories, and its prototypes. */
function lineageOf(kind: object): unknown[] {
  return chainOf(kind).flatMap((link): unknown[] => [
    ...layersAt(link).flatMap(({ definition }) => definition.marks),
    link,
  ]);
}

/** How far along an argument's lookup order a type comes, or -1 if it does not match. */
function distance(type: object | undefined, lineage: readonly unknown[] | undefined): number {
  if (!type) return OPEN;
  if (!lineage) return -1;
  return type === Object ? ANY_OBJECT : lineage.indexOf(markOf(type) ?? (type as Class).prototype);
}

/** The matching methods that no other is more specific than: at least as near in every position, and nearer in one. */
export function bestMatches(methods: readonly Method[], kinds: readonly Kind[]): Method[] {
  const lineages = kinds.map((kind) => kind && lineageOf(kind));
  const matches = methods
    .map((method) => ({ method, distances: lineages.map((lineage, index) => distance(method.types[index], lineage)) }))
    .filter(({ distances }) => !distances.includes(-1));
  const beats = (one: number[], other: number[]): boolean =>
    one.every((near, index) => near <= other[index]!) && one.some((near, index) => near < other[index]!);
  return matches
    .filter(({ distances }) => !matches.some((rival) => beats(rival.distances, distances)))
    .map(({ method }) => method);
}

export function describeMethods(methods: readonly Method[]): string {
  return methods.map(({ types }) => `[${types.map((type) => describe(type)).join(", ")}]`).join(", ") || "none";
}
