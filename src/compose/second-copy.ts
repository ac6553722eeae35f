import { MARK_PURPOSE } from "../concern/builder.js";
import { hasMark } from "../concern/registry.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { hasPurpose } from "../support/internal-keys.js";
import { chainOf } from "../support/objects.js";

/** The prototypes in a chain that hold a concern from another copy of this package. */
export function foreignLinks(head: object | null): object[] {
  return chainOf(head).filter((link) =>
    Object.getOwnPropertySymbols(link).some((key) => hasPurpose(key, MARK_PURPOSE) && !hasMark(link, key)),
  );
}

/**
 * The error for a class that has concerns from another copy of the package. `concern` is left out if we cannot tell
 * which one it is.
 */
export function secondCopy(target: object, concern?: string): ConcernError {
  const subject = { ...(concern && { concern }), target: nameOf(target) };
  return new ConcernError(
    "SECOND_COPY",
    `${subject.target} has ${concern ?? "concerns"} from a second copy of ts-concerns, which this copy cannot look into. Install one copy: run "npm dedupe", and have libraries list ts-concerns as a peer dependency. If only one is installed, a bundler has loaded it twice: have the bundler share one copy, or leave ts-concerns external.`,
    subject,
  );
}
