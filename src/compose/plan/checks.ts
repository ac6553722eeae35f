import { type Definition, dependsOn, hasStep } from "../../concern/definition.js";
import { describe } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import type { Key } from "../../support/objects.js";
import type { Layer } from "./layer.js";
import { layersOf } from "./lookup.js";

/** A field may be declared again only by a concern that depends on the one that declared it last. */
export function checkFields(present: readonly Definition[], planned: readonly Definition[], target: string): void {
  const owners = new Map<Key, Definition>();
  for (const [index, definition] of [...present, ...planned].entries()) {
    for (const [member] of definition.fields) {
      const owner = owners.get(member) ?? definition;
      owners.set(member, definition);
      if (owner === definition || index < present.length || dependsOn(definition, owner)) continue;
      const concern = definition.name;
      const clash = `both declare the field ${describe(member)} on ${target}`;
      throw new ConcernError(
        "FIELD_CONFLICT",
        owner.name === concern
          ? namesakes(concern, clash)
          : `${owner.name} and ${concern} ${clash}. Rename one, or have one depend on the other.`,
        { concern, target, member },
      );
    }
  }
}

function namesakes(concern: string, clash: string): string {
  return `Two concerns of one name, ${concern}, ${clash}, as after a hot reload. Exclude the old one first.`;
}

/** Refuses what needs a constructor of ours on a target that runs none. `reason` says why it does not. */
export function checkConstructorless(planned: readonly Definition[], target: string, reason: string): void {
  for (const definition of planned) {
    for (const step of ["mixin", "inherited"] as const) {
      if (!hasStep(definition, step)) continue;
      const concern = definition.name;
      throw new ConcernError(
        "NEEDS_MIX",
        `${concern} has a .${step}() step, which cannot work on ${target}: ${reason}. Use mix: class extends mix(${concern}) {}.`,
        { concern, target },
      );
    }
  }
}

/** `rival` is the other concern with this member, unless a class has it. */
export function privateConflict(
  { name: concern }: Definition,
  member: Key,
  target: string,
  rival?: string,
): ConcernError {
  const clash = `both define ${describe(member)} on ${target}`;
  return new ConcernError(
    "PRIVATE_CONFLICT",
    rival === concern
      ? namesakes(concern, clash)
      : `${concern} and ${rival ?? "a class"} ${clash}, and it is private to ${concern}. Rename one.`,
    { concern, target, member },
  );
}

/** The keys of a layer's instance members. Those of its functions and mixins are known once it is installed. */
function hasMember({ definition, links }: Layer, key: Key): boolean {
  return (
    definition.fields.some(([field]) => field === key) || links.some(({ prototype }) => Object.hasOwn(prototype, key))
  );
}

/** Refuses a layer that has just been installed if it has a member that is private to one of `owners`. */
export function checkOthersPrivate(added: Layer, owners: readonly Layer[], target: string): void {
  for (const { definition, links } of owners) {
    // `mix` lets two concerns share a link only if they have no method in common.
    const own = { ...added, links: added.links.filter((link) => !links.includes(link)) };
    const key = definition.privateKeys.find((each) => hasMember(own, each));
    if (key !== undefined) throw privateConflict(definition, key, target, added.definition.name);
  }
}

/** Refuses a concern, before it is installed, if the name of one of its private members is taken. */
export function checkOwnPrivate(definition: Definition, head: object | null, target: string): void {
  for (const key of definition.privateKeys) {
    const rival = layersOf(head).findLast((layer) => hasMember(layer, key))?.definition.name;
    if (rival || key in (head ?? {})) throw privateConflict(definition, key, target, rival);
  }
}
