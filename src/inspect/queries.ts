import { checkObject } from "../compose/plan/targets.js";
import type { AnyClass } from "../compose/types.js";
import { dependsOn } from "../concern/definition.js";
import type { AnyConcern } from "../concern/shape.js";
import { invalidArgument } from "../support/arguments.js";
import { byKey, type Member, survey } from "./survey.js";

/**
 * A member that unrelated concerns both define.
 *
 * @example
 * const keysOf = (found: Conflict[]) => found.map(({ member }) => member);
 */
export interface Conflict {
  readonly member: string | symbol;
  readonly side: "instance" | "class";
  /** In lookup order, so the first hides the rest. */
  readonly concerns: readonly AnyConcern[];
}

function clash(one: Member, other: Member): boolean {
  const [first, second] = [one.source.layer?.definition, other.source.layer?.definition];
  if (!first || !second || first === second) return false;
  // The very same function, as the concerns of one factory may share, hides nothing.
  if (one.identity === other.identity && typeof one.identity === "function") return false;
  return !dependsOn(first, second) && !dependsOn(second, first);
}

/**
 * The members that two unrelated concerns both define, for a test to assert empty. Overriding a
 * dependency is no conflict, and nor is a diamond.
 *
 * @example
 * const Archivable = Concern("Archivable").instanceMethods({ remove() {} });
 * const Deletable = Concern("Deletable").instanceMethods({ remove() {} });
 * console.log(conflicts(mix(Archivable, Deletable)).map(({ member }) => member)); // => [ 'remove' ]
 */
export function conflicts(target: object): Conflict[] {
  checkObject("conflicts", target);
  const { members } = survey(target);
  return (["instance", "class"] as const).flatMap((side) =>
    [...byKey(members[side])].flatMap(([member, definitions]) => {
      const rivals = definitions.filter((one) => definitions.some((other) => clash(one, other)));
      const concerns = [...new Set(rivals.map(({ source }) => source.owner as AnyConcern))];
      return concerns.length > 0 ? [{ member, side, concerns }] : [];
    }),
  );
}

/**
 * The class or concern that answers for an instance member, or `undefined` if none does.
 *
 * @example
 * const Taggable = Concern("Taggable").instanceMethods({ tag() {} });
 * class Post extends mix(Taggable) {}
 * console.log(ownerOf(Post, "tag") === Taggable); // => true
 */
export function ownerOf(target: object, key: PropertyKey): AnyClass | AnyConcern | undefined {
  checkObject("ownerOf", target);
  if (!["string", "number", "symbol"].includes(typeof key)) throw invalidArgument("ownerOf", "a property key", key);
  const wanted = typeof key === "number" ? String(key) : key;
  const member = survey(target).members.instance.find((each) => each.key === wanted);
  return member?.source.owner as AnyClass | AnyConcern | undefined;
}
