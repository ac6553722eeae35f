import { ConcernError } from "./errors.js";

/** `names.map(errors.on)` passes an index and the array as well, which nobody meant as arguments. */
export function isFromArrayMethod(surplus: readonly unknown[]): boolean {
  return typeof surplus.at(-2) === "number" && Array.isArray(surplus.at(-1));
}

/** Refuses the arguments that follow the last one a call takes. Plain JavaScript would drop them in silence. */
export function checkSurplus(call: string, limit: number, surplus: readonly unknown[]): void {
  if (surplus.length === 0 || surplus.every((value) => value === undefined) || isFromArrayMethod(surplus)) return;
  throw new ConcernError(
    "INVALID_ARGUMENT",
    `${call} got ${limit + surplus.length} argument${limit + surplus.length > 1 ? "s" : ""}, but takes ${limit ? `at most ${limit}` : "none"}. Leave the rest out.`,
  );
}
