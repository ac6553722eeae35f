import { checkKey, checkUnshared } from "../../concern/members.js";
import { checkFunction, checkOptions, checkPlainObject, invalidArgument } from "../../support/arguments.js";
import { describe } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { entriesOf } from "../../support/objects.js";
import { checkSchema, type Schema } from "../schema.js";

/** The options of one attribute, as one call of `Attributes` gives them. */
export interface Spec {
  readonly default?: unknown;
  readonly schema?: Schema | undefined;
  readonly normalize?: ((value: unknown) => unknown) | undefined;
  readonly lazy?: boolean | undefined;
  readonly history?: boolean | undefined;
  readonly hidden?: boolean | undefined;
}

const FLAGS = ["lazy", "history", "hidden"] as const;
const METHODS = ["assign", "toJSON", "historyOf"];

/** Checks and copies the argument of `Attributes`. */
export function readSpecs(given: object): Map<string, Spec> {
  checkPlainObject("Attributes", given);
  const specs = new Map<string, Spec>();
  for (const [name, options] of entriesOf(given) as [string | symbol, Spec][]) {
    if (typeof name === "symbol") throw invalidArgument("Attributes", "string keys", name);
    const call = `The attribute ${describe(name)}`;
    checkKey("Attributes", name);
    if (METHODS.includes(name)) {
      throw new ConcernError("RESERVED_MEMBER", `${call} would hide a method of Attributes. Rename it.`, {
        concern: "Attributes",
        member: name,
      });
    }
    checkOptions(call, options, ["default", "schema", "normalize", ...FLAGS]);
    checkUnshared("Attributes", name, options.default, "default: () => …");
    if (options.schema !== undefined) checkSchema(call, options.schema);
    if (options.normalize !== undefined) checkFunction(call, options.normalize);
    for (const flag of FLAGS) {
      if (typeof (options[flag] ?? false) !== "boolean")
        throw invalidArgument(call, `true or false for ${flag}`, options[flag]);
    }
    specs.set(name, { ...options });
  }
  return specs;
}
