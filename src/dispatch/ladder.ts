import { generate } from "../support/code-generation.js";
import { chainOf, type Class, isClass } from "../support/objects.js";
import type { Method } from "./specificity.js";

/** Numbers a pair of arguments so that pairs with one number have one handler. */
export type Ladder = (first: unknown, second: unknown) => number;

/** Beyond this many classes for one argument, looking its prototype up is faster than testing each. */
const MAX_RUNGS = 6;

/** A table with more has too many classes for a ladder. */
export const MAX_METHODS: number = MAX_RUNGS * (MAX_RUNGS + 1);

/** These match values that do not inherit from their prototypes. */
const BUILT_INS: readonly unknown[] = [Object, String, Number, Boolean, BigInt, Symbol];

/**
 * For a small table over one or two classes, the nearest listed class of each argument settles the
 * handler, and generated tests find it about twice as fast as two WeakMaps. Otherwise gives `undefined`.
 */
export function ladderFor(methods: readonly Method[]): Ladder | undefined {
  const fits = ({ types }: Method): boolean =>
    types.length <= 2 && types.every((type) => isClass(type) && !BUILT_INS.includes(type));
  if (!methods.every(fits)) return undefined;
  const columns = [0, 1].map((position) =>
    [...new Set(methods.flatMap(({ types }) => (types[position] as Class | undefined)?.prototype ?? []))].toSorted(
      // A subclass has the longer chain, and so is tested before its ancestors.
      (one, other) => chainOf(other).length - chainOf(one).length,
    ),
  );
  if (columns.some((column) => column.length > MAX_RUNGS)) return undefined;

  return generate<Ladder>((refer) => {
    const inherits = refer(Reflect.get(Object.prototype, "isPrototypeOf"));
    const rungs = (position: number, name: string): string =>
      columns[position]!.map((prototype, index) => `${inherits}.call(${refer(prototype)},${name})?${index + 1}:`).join(
        "",
      );
    return `(first,second)=>(${rungs(0, "first")}0)*${MAX_RUNGS + 1}+(${rungs(1, "second")}0)`;
  });
}
