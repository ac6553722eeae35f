import { type Definition, hasStep } from "../../concern/definition.js";
import { ConcernError } from "../../support/errors.js";

const NEEDS_CONSTRUCTOR = [
  ["mixin", "has a .mixin() step or a class to construct"],
  ["partClass", "is a part class"],
  ["inherited", "has a .inherited() step"],
] as const;

/** Makes the check for a target that runs no constructor of ours. `reason` says why it does not. */
export function refuseConstructors(reason: string): (planned: readonly Definition[], target: string) => void {
  return (planned, target) => {
    for (const definition of planned) {
      const need = NEEDS_CONSTRUCTOR.find(([kind]) => hasStep(definition, kind));
      if (!need) continue;
      const concern = definition.name;
      throw new ConcernError(
        "NEEDS_MIX",
        `${concern} ${need[1]}, which cannot work on ${target}: ${reason}. Use mix: class extends mix(${concern}) {}.`,
        { concern, target },
      );
    }
  };
}
