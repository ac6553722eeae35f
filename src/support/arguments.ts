import { describe, describeKind } from "./describe.js";
import { ConcernError } from "./errors.js";
import { isPlainObject } from "./plain-data.js";

export function invalidArgument(call: string, expected: string, value: unknown): ConcernError {
  return new ConcernError("INVALID_ARGUMENT", `${call} got ${describeKind(value)}. Pass ${expected}.`);
}

export function checkFunction(call: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(call, "a function", value);
}

export function checkName(call: string, value: unknown): asserts value is string {
  if (typeof value !== "string" || !value) throw invalidArgument(call, "a non-empty string", value);
}

export function checkPlainObject(call: string, value: unknown): void {
  if (!isPlainObject(value)) throw invalidArgument(call, "an object literal", value);
}

/**
 * Refuses options that are not a plain object, or that have an unknown key. A misspelt option would otherwise be
 * ignored.
 */
export function checkOptions(call: string, options: object, known: readonly string[]): void {
  checkPlainObject(call, options);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    throw new ConcernError(
      "INVALID_ARGUMENT",
      `${call} got the unknown option ${describe(key)}. Pass only the options ${known.join(", ")}.`,
    );
  }
}

/**
 * Whether extra arguments are the index and the array that `map` passes, as in `names.map(errors.on)`. Those are no
 * mistake.
 */
export function isFromArrayMethod(surplus: readonly unknown[]): boolean {
  return typeof surplus.at(-2) === "number" && Array.isArray(surplus.at(-1));
}

/**
 * Refuses extra arguments, which JavaScript would silently drop. `limit` is how many the call takes, and `surplus` has
 * the rest.
 */
export function checkSurplus(call: string, limit: number, surplus: readonly unknown[]): void {
  // Nearly every call has no surplus, and should not pay for the tests below.
  if (surplus.length === 0) return;
  if (surplus.every((value) => value === undefined) || isFromArrayMethod(surplus)) return;
  throw new ConcernError(
    "INVALID_ARGUMENT",
    `${call} got ${limit + surplus.length} argument${limit + surplus.length > 1 ? "s" : ""}, but takes ${limit ? `at most ${limit}` : "none"}. Leave the rest out.`,
  );
}
