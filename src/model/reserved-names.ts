import type { Place } from "../compose/shipped.js";
import { newTopic } from "../state/declarations.js";
import { describe, nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";

interface Reservation {
  readonly concern: string;
  readonly names: readonly string[];
}

const taken = /* @__PURE__ */ newTopic<Reservation>();

/** Refuses a class on which an attribute has the name of a member of another model concern. */
export function checkReservedNames(prototype: object): void {
  const all = taken.of(prototype);
  const attributes = new Set(all.flatMap(({ concern, names }) => (concern === "Attributes" ? names : [])));
  for (const { concern, names } of all) {
    const member = names.find((name) => attributes.has(name));
    if (concern === "Attributes" || member === undefined) continue;
    const target = nameOf({ __proto__: prototype });
    const message = `The attribute ${describe(member)} of ${target} has the name of a member of ${concern}. Rename the attribute.`;
    throw new ConcernError("RESERVED_MEMBER", message, { concern, target, member });
  }
}

export function reserveNames(place: Place, concern: string, names: readonly string[]): void {
  place.declare(taken, { concern, names });
  checkReservedNames(place.prototype);
}
