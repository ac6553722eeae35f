import { invalidArgument } from "./arguments.js";

/** Gives the name under which generated code can reach a value. */
export type Refer = (value: unknown) => string;
/** Gives an expression for a property key. */
export type Quote = (key: PropertyKey) => string;

/** Each value is a parameter, and engines limit their number. */
const MAX_VALUES = 20_000;

let isEnabled = true;
let isBlocked = false;
let generatedCount = 0;

/**
 * Turns generated code off or on. It is on by default, and gives way to closures by itself where
 * the runtime forbids it. Under a Content-Security-Policy, turn it off before the first class is
 * composed: even the attempt would be reported. Only speed changes, unless a tool reads constructors' source.
 *
 * @example
 * setCodeGeneration(false);
 */
export function setCodeGeneration(enabled: boolean): void {
  if (typeof enabled !== "boolean") throw invalidArgument("setCodeGeneration", "true or false", enabled);
  isEnabled = enabled;
}

/**
 * Evaluates an expression, or returns `undefined` where that is not allowed. `write` puts each
 * value into the source through `refer` and each key through `quote`, so no user text becomes code.
 */
export function generate<Result>(write: (refer: Refer, quote: Quote) => string): Result | undefined {
  if (!isEnabled || isBlocked) return undefined;
  const values: unknown[] = [];
  const refer = (value: unknown): string => `$${values.push(value) - 1}`;
  const expression = write(refer, (key) => (typeof key === "string" ? JSON.stringify(key) : refer(key)));
  if (values.length > MAX_VALUES) return undefined;
  let build: Function;
  try {
    // V8 gives equal sources one set of inline caches. The counter keeps each copy monomorphic.
    const source = `"use strict";return ${expression}//${generatedCount++}`;
    // oxlint-disable-next-line typescript/no-implied-eval -- generating code is this file's job
    build = new Function(...values.map((_, index) => `$${index}`), source);
  } catch {
    // Runtimes refuse in different ways. React Native's Hermes has `new Function`, but throws a SyntaxError for a class.
    isBlocked = true;
    return undefined;
  }
  return build(...values) as Result;
}
