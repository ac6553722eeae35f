import { invalidArgument } from "./arguments.js";

/** Hands a value to generated code, and returns the name of the variable that holds it there. */
export type Refer = (value: unknown) => string;
/** Turns a property key into source text that is safe to put between square brackets. */
export type Quote = (key: PropertyKey) => string;

/**
 * The most values that generated code may refer to. Each is a parameter of a function, and engines limit their number.
 */
const MAX_VALUES = 20_000;

let isEnabled = true;
let isBlocked = false;
let generatedCount = 0;

/**
 * Turns generated code off or on. It is on by default, and the package stops using it by itself where the runtime
 * forbids `new Function`. Under a Content-Security-Policy, turn it off before the first `mix`, since even the attempt
 * would be reported. Only speed changes, unless a tool reads the source of constructors.
 *
 * @example
 * setCodeGeneration(false);
 */
export function setCodeGeneration(enabled: boolean): void {
  if (typeof enabled !== "boolean") throw invalidArgument("setCodeGeneration", "true or false", enabled);
  isEnabled = enabled;
}

/**
 * Generates code: evaluates the expression that `write` returns. Where that is not allowed it returns `undefined`, and
 * the caller uses ordinary functions. `write` must pass each value through `refer` and each key through `quote`, so
 * that no text of the user's becomes code.
 */
export function generate<Result>(write: (refer: Refer, quote: Quote) => string): Result | undefined {
  if (!isEnabled || isBlocked) return undefined;
  const values: unknown[] = [];
  const refer = (value: unknown): string => `$${values.push(value) - 1}`;
  const expression = write(refer, (key) => (typeof key === "string" ? JSON.stringify(key) : refer(key)));
  if (values.length > MAX_VALUES) return undefined;
  let build: Function;
  try {
    // V8 shares its optimizations between functions that have the same source. The counter makes each source different,
    // so that each is optimized for its own class.
    const source = `"use strict";return ${expression}//${generatedCount++}`;
    // oxlint-disable-next-line typescript/no-implied-eval -- generating code is this file's job
    build = new Function(...values.map((_, index) => `$${index}`), source);
  } catch {
    // Any error means that the runtime will not generate code. For example, Hermes has `new Function` but cannot parse
    // a class in it.
    isBlocked = true;
    return undefined;
  }
  return build(...values) as Result;
}
