import { MARK_PURPOSE } from "../concern/builder.js";
import { newTopic, type Topic } from "../state/declarations.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { hasPurpose } from "../support/internal-keys.js";
import { chainOf, type Class, classOfPrototype } from "../support/objects.js";
import { generated, prepends } from "./plan/layer.js";

/** A shipped concern that reads what a class has declared. */
export interface Reader {
  readonly name: string;
  /** Members, on either side, by which to know the same concern from another copy of the package. */
  readonly members: readonly string[];
}

export const readers: Topic<Reader> = /* @__PURE__ */ newTopic<Reader>();

function isFromSecondCopy(link: object, { members }: Reader): boolean {
  if (generated.has(link) || prepends.has(link)) return false;
  const holders = [link, classOfPrototype(link) ?? {}];
  return (
    members.every((key) => holders.some((holder) => Object.hasOwn(holder, key))) &&
    Object.getOwnPropertySymbols(link).some((key) => hasPurpose(key, MARK_PURPOSE))
  );
}

/** Refuses a prototype whose declarations are out of reach. It would seem to have no rules, and so every record would be valid. */
export function checkReachable(reader: Reader, prototype: object | undefined): asserts prototype is object {
  const subject = (): { concern: string; target: string } => ({
    concern: reader.name,
    target: nameOf({ __proto__: prototype ?? null }),
  });
  if (!prototype || !readers.of(prototype).includes(reader)) {
    throw new ConcernError(
      "COPIED_CONCERN",
      `${subject().target} has members of ${reader.name} but does not inherit them, as after Mongoose's loadClass, so what the class declared is out of reach. Apply the concern to this class itself, with include or mix.`,
      subject(),
    );
  }
  if (!chainOf(prototype).some((link) => isFromSecondCopy(link, reader))) return;
  throw new ConcernError(
    "SECOND_COPY",
    `${subject().target} also has ${reader.name} from a second copy of ts-concerns, whose declarations are out of reach. Install one copy: run "npm dedupe", and have libraries list ts-concerns as a peer dependency.`,
    subject(),
  );
}

/** The prototype on which a macro declares, given the macro's `this`. */
export function prototypeFor(reader: Reader, klass: object): object {
  const { prototype } = klass as Partial<Class>;
  checkReachable(reader, prototype);
  return prototype;
}
