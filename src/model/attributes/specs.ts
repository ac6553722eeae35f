import { checkUnshared } from "../../concern/members.js";
import { checkFunction, checkOptions, checkPlainObject, invalidArgument } from "../../support/arguments.js";
import { describe } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { entriesOf } from "../../support/objects.js";

export interface Spec {
  readonly name: string;
  readonly default?: unknown;
  readonly normalize?: (value: unknown) => unknown;
  readonly lazy?: boolean;
  readonly history?: boolean;
}

/** Checks and copies the argument of `Attributes`. No attribute may take one of the `reserved` names. */
export function readSpecs(given: object, reserved: readonly string[]): Map<string, Spec> {
  checkPlainObject("Attributes", given);
  const specs = new Map<string, Spec>();
  for (const [name, options] of entriesOf(given) as [string | symbol, Omit<Spec, "name">][]) {
    if (typeof name === "symbol") throw invalidArgument("Attributes", "string keys", name);
    const call = `The attribute ${describe(name)}`;
    if (reserved.includes(name)) {
      throw new ConcernError("RESERVED_MEMBER", `${call} would hide a method of Attributes. Rename it.`, {
        concern: "Attributes",
        member: name,
      });
    }
    checkOptions(call, options, ["default", "normalize", "lazy", "history"]);
    checkUnshared("Attributes", name, options.default, "default: () => …");
    if (options.normalize !== undefined) checkFunction(call, options.normalize);
    for (const flag of ["lazy", "history"] as const) {
      if (typeof (options[flag] ?? false) !== "boolean")
        throw invalidArgument(call, `true or false for ${flag}`, options[flag]);
    }
    specs.set(name, { ...options, name });
  }
  return specs;
}
