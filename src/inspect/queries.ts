import { headOf, nearestRealClass } from "../compose/plan/lookup.js";
import { checkObject } from "../compose/plan/targets.js";
import { foreignLinks, secondCopy } from "../compose/second-copy.js";
import type { AnyClass } from "../compose/types.js";
import type { AnyConcern } from "../concern/types/shape.js";
import { checkOptions, invalidArgument } from "../support/arguments.js";
import { isClass } from "../support/objects.js";
import { type Kinship, kinshipOf } from "./kinship.js";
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
  /** The concerns that define the member, in lookup order. The first one wins. */
  readonly concerns: readonly AnyConcern[];
}

/**
 * Given every definition of one member, finds those that come from a concern and clash with that of an unrelated
 * concern.
 */
function rivalsAmong(members: readonly Member[], kinship: Kinship): Member[] {
  const ofConcerns = members.filter(({ source }) => source.layer);
  if (ofConcerns.length < 2) return [];
  const bitOf = ({ source }: Member): bigint => kinship.bitOf(source.layer!.definition);
  // Two concerns of one factory may have the very same function, and then it makes no difference which wins.
  const groupOf = (member: Member): unknown => (typeof member.identity === "function" ? member.identity : member);
  const groups = new Map<unknown, bigint>();
  for (const member of ofConcerns) groups.set(groupOf(member), (groups.get(groupOf(member)) ?? 0n) | bitOf(member));
  const all = [...groups.values()].reduce((sum, bits) => sum | bits);
  // The members are in lookup order. `above` has the concerns seen so far, and `hidingAbove` those of them that are not
  // declared overrides.
  let [above, hidingAbove] = [0n, 0n];
  return ofConcerns.filter((member) => {
    const others = hidingAbove | (member.isOverride ? 0n : all & ~above);
    above |= bitOf(member);
    if (!member.isOverride) hidingAbove |= bitOf(member);
    return others & ~(kinship.relativesOf(member.source.layer!.definition) | groups.get(groupOf(member))!);
  });
}

/**
 * Given every definition of one member in lookup order, keeps those that introduce it. Those that only wrap the member
 * of a class beneath, or of a dependency, are dropped.
 */
function introducing(members: readonly Member[], kinship: Kinship): Member[] {
  const lowestClass = members.findLastIndex(({ source }) => !source.layer);
  const definers = members.reduce(
    (bits, { source: { layer }, helper }) => (layer ? bits | kinship.bitOf(helper ?? layer.definition) : bits),
    0n,
  );
  return members.filter(
    ({ source: { layer }, helper, kind, isOverride }, index) =>
      layer &&
      !isOverride &&
      // A field comes before every class in the list, but that does not mean that it wraps a class's member.
      (index > lowestClass || kind === "field") &&
      !(kinship.dependenciesOf(helper ?? layer.definition) & definers),
  );
}

/**
 * Reads the option of `conflicts`. In `classes.flatMap(conflicts)` the further arguments are an index and an array, and
 * are ignored.
 */
function readIgnoreOverrides([options, ...surplus]: unknown[]): boolean {
  const isKey = typeof options === "number" || typeof options === "string";
  if (options === undefined || options === null || isKey || surplus[0] !== undefined) return false;
  checkOptions("conflicts", options as object, ["ignoreOverrides"]);
  const { ignoreOverrides = false } = options as { ignoreOverrides?: unknown };
  if (typeof ignoreOverrides === "boolean") return ignoreOverrides;
  throw invalidArgument("The ignoreOverrides of conflicts", "true or false", ignoreOverrides);
}

/**
 * With `ignoreOverrides`, lists only the members that two unrelated concerns both introduce. A member that a base class
 * or a dependency has is left out, so two concerns may wrap one method of the base. A test can assert that this list is
 * empty.
 *
 * @example
 * class Model { save() {} }
 * const saving = (name: string) => Concern(name).instanceMethods({ save() {}, count() {} });
 * const Host = mix(Model, saving("Audited"), saving("Cached"));
 * console.log(conflicts(Host, { ignoreOverrides: true }).map(({ member }) => member)); // => [ 'count' ]
 */
export function conflicts(target: object, options?: { readonly ignoreOverrides?: boolean | undefined }): Conflict[];
/**
 * Lists the members that two unrelated concerns both define. It leaves out a member that overrides a dependency's, that
 * comes from a shared dependency, or that is in `.overrides`. If a class from `fromClass` hides another's decorator
 * metadata, that key is listed too.
 *
 * @example
 * const Archivable = Concern("Archivable").instanceMethods({ remove() {} });
 * const Deletable = Concern("Deletable").instanceMethods({ remove() {} });
 * console.log(conflicts(mix(Archivable, Deletable)).map(({ member }) => member)); // => [ 'remove' ]
 */
export function conflicts(target: object): Conflict[];
export function conflicts(target: object, ...rest: unknown[]): Conflict[] {
  checkObject("conflicts", target);
  const ignoreOverrides = readIgnoreOverrides(rest);
  if (foreignLinks(headOf(target)).length > 0) throw secondCopy(target);
  const { members, sources, extensions } = survey(target);
  const kinship = kinshipOf([...sources, ...extensions].flatMap(({ layer }) => layer?.definition ?? []));
  const ofMembers = (["instance", "class"] as const).flatMap((side) =>
    [...byKey(members[side])].flatMap(([member, definitions]) => {
      const rivals = rivalsAmong(ignoreOverrides ? introducing(definitions, kinship) : definitions, kinship);
      const concerns = [...new Set(rivals.map(({ source }) => source.owner as AnyConcern))];
      return concerns.length > 0 ? [{ member, side, concerns }] : [];
    }),
  );
  const ofDecorators = sources.flatMap(({ layer, owner: hider }) =>
    (layer?.hiddenEntries ?? [])
      .filter(({ owner }) => owner || !ignoreOverrides)
      .map(({ key, side, owner }) => {
        return { member: key, side, concerns: (owner ? [hider, owner.concern] : [hider]) as AnyConcern[] };
      }),
  );
  return [...ofMembers, ...ofDecorators];
}

/**
 * The class or concern that an instance gets this member from, or `undefined` if it has no such member.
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
  // If a second copy of the package built part of this class, the answer may be wrong: its classes look like the
  // user's, and its fields cannot be seen.
  const owner = member?.source.owner;
  const isBeneath = isClass(owner) && owner !== nearestRealClass(headOf(target)) && !member!.source.layer;
  if ((!owner || isBeneath) && foreignLinks(headOf(owner ?? target)).length > 0) throw secondCopy(target);
  return owner as AnyClass | AnyConcern | undefined;
}
