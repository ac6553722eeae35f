import type { Place } from "../compose/shipped.js";
import { newTopic } from "../state/declarations.js";
import { describe, nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";

interface Reservation {
  /**
   * The concern that has these names. Two reservations by the same concern never clash, because a subclass may declare
   * an attribute or an enum again.
   */
  readonly concern: string;
  readonly names: readonly string[];
  /** The advice to give if these names clash. It is set only for names that the user chose, such as an attribute's. */
  readonly remedy: string | undefined;
}

const taken = /* @__PURE__ */ newTopic<Reservation>();

function clash(prototype: object, member: string, rivals: Reservation[]): ConcernError {
  const target = nameOf({ __proto__: prototype });
  const chosen = rivals.find(({ concern }) => concern === "Attributes") ?? rivals.findLast(({ remedy }) => remedy)!;
  const { concern } = rivals.find((each) => each !== chosen)!;
  const what =
    chosen.concern === "Attributes"
      ? `attribute ${describe(member)}`
      : `getter ${describe(member)}, from ${chosen.concern},`;
  const message = `The ${what} of ${target} has the name of a member of ${concern}. ${chosen.remedy}.`;
  return new ConcernError("RESERVED_MEMBER", message, { concern, target, member });
}

/** Refuses a class on which an attribute, or an enum's getter, has the name of a member of another model concern. */
export function checkReservedNames(prototype: object): void {
  const owners = new Map<string, Reservation>();
  for (const reservation of taken.of(prototype)) {
    for (const name of reservation.names) {
      const owner = owners.get(name) ?? reservation;
      if (owner.concern !== reservation.concern) throw clash(prototype, name, [owner, reservation]);
      owners.set(name, owner);
    }
  }
}

export function reserveNames(place: Place, concern: string, names: readonly string[], remedy?: string): void {
  place.declare(taken, { concern, names, remedy });
  checkReservedNames(place.prototype);
}
