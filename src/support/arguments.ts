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

/** A misspelt option would otherwise be ignored in silence. */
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
