import { ConcernError } from "../../support/errors.js";
import type { Planned } from "./resolver.js";
import { whyNeedsConstructor } from "./step-traits.js";

/** Makes the check for a target that runs no constructor of ours. `reason` says why it does not. */
export function refuseConstructors(reason: string): (planned: readonly Planned[], target: string) => void {
  return (planned, target) => {
    for (const { definition } of planned) {
      const need = whyNeedsConstructor(definition);
      if (!need) continue;
      const concern = definition.name;
      throw new ConcernError(
        "NEEDS_MIX",
        `${concern} ${need}, which cannot work on ${target}: ${reason}. Use mix: class extends mix(${concern}) {}.`,
        { concern, target },
      );
    }
  };
}
