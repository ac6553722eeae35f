import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import type { Key } from "../../support/objects.js";
import { isThenable } from "../../support/promises.js";
import { type Caller, settled } from "../handlers.js";
import { describeSchema, type Issue, issuesOf } from "../schema.js";
import type { Attribute } from "./layout.js";

/** What `cast` gives in place of a value that the schema refuses. */
export class Refusal {
  readonly name: string;
  readonly issues: readonly Issue[];

  constructor(name: string, issues: readonly Issue[]) {
    this.name = name;
    this.issues = issues;
  }
}

const CASTING: Caller = {
  name: "Attributes",
  remedy: "a synchronous schema here, and the other with validates and isValidAsync",
};

export function isCast({ schema, normalize }: Attribute): boolean {
  return schema !== undefined || normalize !== undefined;
}

/**
 * Passes an assigned value through the attribute's schema and then its `normalize`. Returns the value to store, or a
 * `Refusal`.
 */
export function cast(record: object, { name, schema, normalize }: Attribute, given: unknown): unknown {
  let value = given;
  if (schema) {
    const result = schema["~standard"].validate(given);
    if (isThenable(result)) settled(CASTING, result, record, describeSchema(name));
    const issues = issuesOf(name, result);
    if (issues.length > 0) return new Refusal(name, issues);
    ({ value } = result as { value?: unknown });
  }
  return normalize ? normalize(value) : value;
}

/**
 * Throws `INVALID_ATTRIBUTE` if any of the results of `cast` is a `Refusal`. The schemas' messages may quote a user's
 * data, so they go into the error's `errors` and not into its message.
 */
export function checkCasts(record: object, results: readonly unknown[]): void {
  const refusals = results.filter((result) => result instanceof Refusal);
  if (refusals.length === 0) return;
  const target = nameOf(record);
  const names = refusals.map(({ name }) => describe(name)).join(", ");
  const message = `${target} refused the value for ${names}, and nothing was assigned. The errors of this error say why.`;
  const errors = Object.fromEntries(refusals.map(({ name, issues }) => [name, issues.map((issue) => issue.message)]));
  throw new ConcernError("INVALID_ATTRIBUTE", message, {
    concern: "Attributes",
    target,
    member: refusals[0]!.name,
    errors,
    issues: refusals.flatMap(({ issues }) => issues),
  });
}

export interface Cast {
  readonly record: object;
  readonly slot: Key;
  readonly given: unknown;
  readonly value: unknown;
}

/**
 * The value that `assign` has just cast and is now passing through the attribute's setter. The setter finds the result
 * here, and does not run the schema again.
 */
export const handed: { cast: Cast | undefined } = { cast: undefined };

/** The value that an attribute's setter should store for `given`. Throws if the schema refuses it. */
export function castForSetter(record: object, attribute: Attribute, given: unknown): unknown {
  const done = handed.cast;
  if (done?.record === record && done.slot === attribute.slot && Object.is(done.given, given)) return done.value;
  const value = cast(record, attribute, given);
  if (value instanceof Refusal) checkCasts(record, [value]);
  return value;
}
