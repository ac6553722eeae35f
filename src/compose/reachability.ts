import { newTopic, type Topic } from "../state/declarations.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { type Class, classOfPrototype } from "../support/objects.js";
import { foreignLinks, secondCopy } from "./second-copy.js";

/** A shipped concern that reads what a class has declared. */
export interface ShippedConcern {
  readonly name: string;
  /** Members, on either side, by which to know the same concern from another copy of the package. */
  readonly members: readonly string[];
}

export const shippedConcerns: Topic<ShippedConcern> = /* @__PURE__ */ newTopic<ShippedConcern>();

/** Whether a record or a prototype has this shipped concern from another copy of the package. */
export function hasSecondCopy({ members }: ShippedConcern, head: object): boolean {
  return foreignLinks(head).some((link) =>
    members.every((key) => Object.hasOwn(link, key) || Object.hasOwn(classOfPrototype(link) ?? {}, key)),
  );
}

export function checkOneCopy(shipped: ShippedConcern, head: object): void {
  if (hasSecondCopy(shipped, head)) throw secondCopy({ __proto__: head }, shipped.name);
}

/** Refuses a prototype whose declarations are out of reach. It would seem to have no rules, and so every record would be valid. */
export function checkReachable(shipped: ShippedConcern, prototype: object | undefined): asserts prototype is object {
  if (prototype && shippedConcerns.of(prototype).includes(shipped)) return checkOneCopy(shipped, prototype);
  const subject = { concern: shipped.name, target: nameOf({ __proto__: prototype ?? null }) };
  throw new ConcernError(
    "COPIED_CONCERN",
    `${subject.target} has members of ${shipped.name} but does not inherit them, as after Mongoose's loadClass, so what the class declared is out of reach. Apply the concern to this class itself, with include or mix.`,
    subject,
  );
}

/** The prototype on which a macro declares, given the macro's `this`. */
export function prototypeFor(shipped: ShippedConcern, klass: object): object {
  const { prototype } = klass as Partial<Class>;
  checkReachable(shipped, prototype);
  return prototype;
}
