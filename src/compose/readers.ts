import { newTopic, type Topic } from "../state/declarations.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { type Class, classOfPrototype } from "../support/objects.js";
import { foreignLinks, secondCopy } from "./second-copy.js";

/** A shipped concern that reads what a class has declared. */
export interface Reader {
  readonly name: string;
  /** Members, on either side, by which to know the same concern from another copy of the package. */
  readonly members: readonly string[];
}

export const readers: Topic<Reader> = /* @__PURE__ */ newTopic<Reader>();

/** Whether a record or a prototype has this shipped concern from another copy of the package. */
export function hasSecondCopy({ members }: Reader, head: object): boolean {
  return foreignLinks(head).some((link) =>
    members.every((key) => Object.hasOwn(link, key) || Object.hasOwn(classOfPrototype(link) ?? {}, key)),
  );
}

export function checkOneCopy(reader: Reader, head: object): void {
  if (hasSecondCopy(reader, head)) throw secondCopy({ __proto__: head }, reader.name);
}

/** Refuses a prototype whose declarations are out of reach. It would seem to have no rules, and so every record would be valid. */
export function checkReachable(reader: Reader, prototype: object | undefined): asserts prototype is object {
  if (prototype && readers.of(prototype).includes(reader)) return checkOneCopy(reader, prototype);
  const subject = { concern: reader.name, target: nameOf({ __proto__: prototype ?? null }) };
  throw new ConcernError(
    "COPIED_CONCERN",
    `${subject.target} has members of ${reader.name} but does not inherit them, as after Mongoose's loadClass, so what the class declared is out of reach. Apply the concern to this class itself, with include or mix.`,
    subject,
  );
}

/** The prototype on which a macro declares, given the macro's `this`. */
export function prototypeFor(reader: Reader, klass: object): object {
  const { prototype } = klass as Partial<Class>;
  checkReachable(reader, prototype);
  return prototype;
}
