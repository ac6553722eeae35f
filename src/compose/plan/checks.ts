import { type Definition, isSameConcern, withDependencies } from "../../concern/definition.js";
import { describe } from "../../support/describe.js";
import { ConcernError, type ConcernErrorCode } from "../../support/errors.js";
import type { Key } from "../../support/objects.js";
import type { Layer } from "./layer.js";
import type { Planned } from "./resolver.js";
import { whyNeedsConstructor } from "./step-traits.js";

/** The error for two concerns, named `earlier` and `concern`, that declare one member. */
function conflict(
  code: ConcernErrorCode,
  earlier: string,
  concern: string,
  member: Key,
  target: string,
  kind: string,
  remedy: string,
): ConcernError {
  const clash = `both declare the ${kind} ${describe(member)} on ${target}`;
  return new ConcernError(
    code,
    earlier === concern
      ? `Two concerns of one name, ${concern}, ${clash}, as after a hot reload. Exclude the old one first.`
      : `${earlier} and ${concern} ${clash}. Rename one${remedy}.`,
    { concern, target, member },
  );
}

/** A field may be declared again only by a concern that depends on the one that declared it last. */
export function checkFields(present: readonly Layer[], planned: readonly Planned[], target: string): void {
  const owners = new Map<Key, Definition>();
  for (const [index, { definition }] of [...present, ...planned].entries()) {
    for (const [member] of definition.fields) {
      const owner = owners.get(member) ?? definition;
      owners.set(member, definition);
      if (owner === definition || index < present.length) continue;
      if (withDependencies(definition.dependencies).some((each) => isSameConcern(each, owner))) continue;
      throw conflict(
        "FIELD_CONFLICT",
        owner.name,
        definition.name,
        member,
        target,
        "field",
        ", or have one depend on the other",
      );
    }
  }
}

function hasMember({ definition, links }: Layer, key: Key): boolean {
  return definition.fields.some(([field]) => field === key) || links.some((link) => Object.hasOwn(link.prototype, key));
}

function privateConflict(earlier: Layer | undefined, { definition }: Layer, key: Key, target: string): ConcernError {
  return conflict(
    "PRIVATE_CONFLICT",
    earlier?.definition.name ?? "A class",
    definition.name,
    key,
    target,
    "private name",
    "",
  );
}

/** Refuses a layer, before it is installed, if the name of one of its private members is taken. */
export function checkOwnPrivate(added: Layer, present: readonly Layer[], head: object | null, target: string): void {
  for (const key of added.definition.privateKeys) {
    const rival = present.find((layer) => hasMember(layer, key));
    if (rival || key in (head ?? {})) throw privateConflict(rival, added, key, target);
  }
}

/** Refuses a layer that takes another's private name. It runs after installing: only then are all its members known. */
export function checkOthersPrivate(added: Layer, present: readonly Layer[], target: string): void {
  for (const owner of present) {
    for (const key of owner.definition.privateKeys) {
      if (hasMember(added, key)) throw privateConflict(owner, added, key, target);
    }
  }
}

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
