import { invalidArgument } from "../support/arguments.js";
import { describe, describeKind } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { isObject } from "../support/objects.js";

type PathSegment = PropertyKey | { readonly key: PropertyKey };

export interface SchemaResult {
  readonly issues?:
    | readonly { readonly message: string; readonly path?: readonly PathSegment[] | undefined }[]
    | undefined;
}

/** The part of the Standard Schema interface that is needed to run a schema. */
export interface Schema {
  readonly "~standard": { readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult> };
}

export interface Issue {
  /** The attribute's name, followed by the path inside its value, as in `address.lines.0`. */
  readonly attribute: string;
  readonly message: string;
}

export const UNEXPLAINED = "is invalid";

export function checkSchema(call: string, value: unknown): asserts value is Schema {
  if (typeof (value as Partial<Schema> | null | undefined)?.["~standard"]?.validate === "function") return;
  throw invalidArgument(call, "a Standard Schema, such as one from Zod or Valibot", value);
}

export function describeSchema(attribute: string): { label: string; otherCause: string } {
  const otherCause =
    " If the schema is synchronous, a transform or refinement in it threw, which Zod reports as a promise: that error becomes the cause of this one after an await.";
  return { label: `the schema for ${describe(attribute)}`, otherCause };
}

// Limits on the length of an error's path. The sender of a request chooses the keys of a `z.record(…)`, and every issue
// beneath a key repeats that key in its path. Without limits, a small body could produce enough paths to fill the
// memory.
const MAX_KEY_LENGTH = 200;
const MAX_PATH_LENGTH = 1000;

/** Cuts a long key and adds "…". It does not cut between the two halves of a surrogate pair. */
function shortened(key: string): string {
  if (key.length <= MAX_KEY_LENGTH) return key;
  const splitsCharacter = key.codePointAt(MAX_KEY_LENGTH - 1)! > 0xff_ff;
  return `${key.slice(0, splitsCharacter ? MAX_KEY_LENGTH - 1 : MAX_KEY_LENGTH)}…`;
}

/**
 * Joins an issue's path with dots: "address" and `["lines", 0]` give "address.lines.0". The path stops at an item of a
 * set, which has no key, and at a map's key that is an object.
 */
function dottedPath(attribute: string, path: readonly PathSegment[]): string {
  let dotted = attribute;
  for (const segment of path) {
    const key: unknown = isObject(segment) ? segment.key : segment;
    if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") break;
    if (dotted.length > MAX_PATH_LENGTH) return `${dotted}.…`;
    dotted += `.${shortened(String(key))}`;
  }
  return dotted;
}

/**
 * The issues in a schema's result; none if it passed. Standard Schema says that a result fails whenever `issues` is
 * truthy, so an empty list is reported as one issue.
 */
export function issuesOf(attribute: string, result: unknown): Issue[] {
  if (!isObject(result)) {
    const message = `The schema for ${describe(attribute)} returned ${describeKind(result)}. Have it return { value } or { issues }.`;
    throw new ConcernError("INVALID_ARGUMENT", message, { member: attribute });
  }
  const { issues } = result as SchemaResult;
  if (!issues) return [];
  // `Array.from` gives a plain array. Some libraries keep issues in a subclass of Array, whose `map` would construct
  // that subclass.
  const found = Array.from(issues, ({ message, path }) => ({
    attribute: dottedPath(attribute, path ?? []),
    message: message ?? UNEXPLAINED,
  }));
  return found.length > 0 ? found : [{ attribute, message: UNEXPLAINED }];
}
