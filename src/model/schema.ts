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

/** As much of the Standard Schema interface as is needed to run one. */
export interface Schema {
  readonly "~standard": { readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult> };
}

export interface Issue {
  /** The dotted path from the attribute, such as `address.lines.0`. */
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

// A request's body chooses the keys of a record schema, and each issue beneath a key repeats it in its path. Without these
// limits, a small body could make paths that fill the memory.
const MAX_KEY_LENGTH = 200;
const MAX_PATH_LENGTH = 1000;

/** The start of a key that is too long, and "…". The cut does not split a character that takes two code units. */
function shortened(key: string): string {
  if (key.length <= MAX_KEY_LENGTH) return key;
  const splitsCharacter = key.codePointAt(MAX_KEY_LENGTH - 1)! > 0xff_ff;
  return `${key.slice(0, splitsCharacter ? MAX_KEY_LENGTH - 1 : MAX_KEY_LENGTH)}…`;
}

/** An item of a set has no key, and one of a map may have any value for one. The path ends before those. */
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

/** By the specification a result fails exactly when `issues` is truthy, so a failure has at least one. */
export function issuesOf(attribute: string, result: unknown): Issue[] {
  if (!isObject(result)) {
    const message = `The schema for ${describe(attribute)} returned ${describeKind(result)}. Have it return { value } or { issues }.`;
    throw new ConcernError("INVALID_ARGUMENT", message, { member: attribute });
  }
  const { issues } = result as SchemaResult;
  if (!issues) return [];
  // `Array.from`, since some libraries subclass Array for their issues.
  const found = Array.from(issues, ({ message, path }) => ({
    attribute: dottedPath(attribute, path ?? []),
    message: message ?? UNEXPLAINED,
  }));
  return found.length > 0 ? found : [{ attribute, message: UNEXPLAINED }];
}
