import { checkKey, checkUnshared } from "../../concern/members.js";
import { checkFunction, checkOptions, checkPlainObject, invalidArgument } from "../../support/arguments.js";
import { describe } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { entriesOf } from "../../support/objects.js";
import { checkSchema, type Schema } from "../schema.js";

/** The options of one attribute, as one call of `Attributes` or `Fields` gives them. */
export interface Spec {
  readonly default?: unknown;
  readonly schema?: Schema | undefined;
  readonly normalize?: ((value: unknown) => unknown) | undefined;
  readonly lazy?: boolean | undefined;
  readonly history?: boolean | undefined;
  readonly hidden?: boolean | undefined;
  readonly deep?: boolean | undefined;
}

const FLAGS = ["lazy", "history", "hidden", "deep"] as const;
const METHODS = ["assign", "toJSON", "historyOf"];

/** These options do their work in a getter or a setter, so `Fields`, which has neither, refuses them. */
const NEEDS_ACCESSOR = ["normalize", "lazy", "history"];

function checkFieldOptions(call: string, options: Spec): void {
  const option = NEEDS_ACCESSOR.find((each) => each in options);
  if (!option) return;
  const remedy = `${option === "normalize" ? "Do it in the schema, or declare" : "Declare"} it with Attributes.`;
  const message = `${call} has the option "${option}", which an ordinary field cannot. ${remedy}`;
  throw new ConcernError("INVALID_ARGUMENT", message);
}

/**
 * The error for an attribute that is both `deep` and `lazy`. `Dirty` has to copy a deep value before anything can edit
 * it, and a lazy attribute has no value to copy until it is read.
 */
export function deepAndLazy(member: string): ConcernError {
  const message = `The attribute ${describe(member)} has both deep and lazy, which cannot work together. Set one of them to false.`;
  return new ConcernError("INVALID_ARGUMENT", message, { member });
}

/** Checks and copies the argument of `Attributes` or `Fields`. */
export function readSpecs(concern: "Attributes" | "Fields", given: object): Map<string, Spec> {
  checkPlainObject(concern, given);
  const specs = new Map<string, Spec>();
  for (const [name, options] of entriesOf(given) as [string | symbol, Spec][]) {
    if (typeof name === "symbol") throw invalidArgument(concern, "string keys", name);
    const call = `The attribute ${describe(name)}`;
    checkKey(concern, name);
    if (METHODS.includes(name)) {
      const message = `${call} would hide a method of ${concern}. Rename it.`;
      throw new ConcernError("RESERVED_MEMBER", message, { concern, member: name });
    }
    checkOptions(call, options, ["default", "schema", "normalize", ...FLAGS]);
    if (concern === "Fields") checkFieldOptions(call, options);
    checkUnshared(concern, name, options.default, "default: () => …");
    if (options.schema !== undefined) checkSchema(call, options.schema);
    if (options.normalize !== undefined) checkFunction(call, options.normalize);
    for (const flag of FLAGS) {
      if (typeof (options[flag] ?? false) !== "boolean")
        throw invalidArgument(call, `true or false for ${flag}`, options[flag]);
    }
    if (options.deep && options.lazy) throw deepAndLazy(name);
    specs.set(name, { ...options });
  }
  return specs;
}
