import { type Definition, hasStep } from "../../concern/definition.js";
import { ConcernError } from "../../support/errors.js";

/** Makes the check for a target that runs no constructor of ours. `reason` says why it does not. */
export function refuseConstructors(reason: string): (planned: readonly Definition[], target: string) => void {
  return (planned, target) => {
    for (const definition of planned) {
      for (const step of ["mixin", "partClass", "inherited"] as const) {
        if (!hasStep(definition, step)) continue;
        const concern = definition.name;
        throw new ConcernError(
          "NEEDS_MIX",
          `${concern} ${step === "partClass" ? "is a part class" : `has a .${step}() step`}, which cannot work on ${target}: ${reason}. Use mix: class extends mix(${concern}) {}.`,
          { concern, target },
        );
      }
    }
  };
}
