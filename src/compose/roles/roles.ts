import type { Definition } from "../../concern/definition.js";
import { solitaryPrototypes } from "../../state/class-cache.js";
import { onRollback } from "../../state/transaction.js";
import { chainOf, isClass, classOfPrototype, type Key, prototypeOf } from "../../support/objects.js";
import { defineMarks, defineStep } from "../layers/members.js";
import { pointAt, relink } from "../layers/relink.js";
import { classBeneath, spliceOut } from "../layers/splice.js";
import { labelOf } from "../plan/dependants.js";
import { layersByLink, type Layer } from "../plan/layer.js";
import { traitsOf } from "../plan/step-traits.js";

// A role is a concern that `extend` has put between an object and its prototype. Objects with the same prototype and
// roles share the links, and so their shape. A shared link never changes: an object moves to other links instead.

export interface Role extends Layer {
  /** The fields for which the object had values of its own, which stay when the role goes. */
  readonly kept: readonly Key[];
  readonly isShared: boolean;
}

/** By the prototype beneath, then by concern. There is a role for each set of kept fields. */
const sharedRoles = new WeakMap<object, WeakMap<Definition, Role[]>>();

/** Stands for `null` as a prototype. */
const NO_PROTOTYPE = {};

export function holderOfRole({ links }: Layer): object {
  return links[0]!.prototype;
}

/** `include` changes the links beneath a class and its prototype, so those cannot be shared. */
function isClassSide(object: object): boolean {
  return isClass(object) || !!classOfPrototype(object);
}

function buildRole(layer: Layer, holder: object, kept: readonly Key[], isShared: boolean, target: object): Role {
  const link = { prototype: holder };
  const role: Role = { ...layer, links: [link], storages: [], target, kept, isShared };
  if (!isShared || solitaryPrototypes.has(prototypeOf(holder)!)) solitaryPrototypes.add(holder);
  layersByLink.set(holder, [role]);
  defineMarks(role.definition, link);
  for (const step of role.definition.steps) {
    if (traitsOf(step).inRole) defineStep(role, step, link);
  }
  return role;
}

function sharedRole(layer: Layer, beneath: object | null, kept: readonly Key[]): Role {
  const byConcern = sharedRoles.get(beneath ?? NO_PROTOTYPE) ?? new WeakMap<Definition, Role[]>();
  const roles = byConcern.get(layer.definition) ?? [];
  const found = roles.find((role) => role.kept.length === kept.length && kept.every((key) => role.kept.includes(key)));
  if (found) return found;

  const holder = Object.create(beneath) as object;
  // Other objects will share this role, so it must not refer to the first object, or to what applied it there.
  const role = buildRole({ ...layer, via: undefined, needs: [] }, holder, kept, true, holder);
  sharedRoles.set(beneath ?? NO_PROTOTYPE, byConcern.set(layer.definition, roles));
  roles.push(role);
  // A rollback takes back what the role's installers have declared.
  onRollback(() => roles.pop());
  return role;
}

/** Puts a role directly beneath an object. */
export function addRole(object: object, layer: Layer, kept: readonly Key[]): Role {
  const { definition } = layer;
  const beneath = prototypeOf(object);
  const needsOwnParent = definition.steps.some((step) => traitsOf(step).inRole === "own");
  let role: Role;
  if (isClassSide(object)) {
    // `super()` calls whatever a class inherits from, so there the holder has to be a class.
    const name = `${labelOf(layer)}${definition.suffix}~${chainOf(object).length}`;
    role = buildRole(layer, isClass(object) ? classBeneath(object, name) : Object.create(beneath), kept, false, object);
  } else if (needsOwnParent) {
    const holder = Object.create(beneath) as object;
    role = buildRole(layer, holder, kept, false, holder);
  } else role = sharedRole(layer, beneath, kept);
  relink(object, holderOfRole(role));
  return role;
}

/** The links of ours that lie directly beneath an object. */
function linksBeneath(object: object): object[] {
  const links: object[] = [];
  for (let link = prototypeOf(object); link && layersByLink.has(link); link = prototypeOf(link)) links.push(link);
  return links;
}

function roleAt(link: object): Role | undefined {
  const layer = layersByLink.get(link)?.[0];
  return layer?.mode === "extend" ? (layer as Role) : undefined;
}

/** An object's own roles, nearest first. They are found by position, so a proxy or a copy has them too. */
export function rolesOf(object: object): Role[] {
  const links = isClass(object) ? chainOf(object) : linksBeneath(object);
  return links.flatMap((link) => {
    const role = roleAt(link);
    return role && (role.target === link || isSameTarget(role.target, object)) ? [role] : [];
  });
}

/** A class may be reached through a Proxy. */
export function isSameTarget(one: object | undefined, other: object): boolean {
  return one === other || (isClass(one) && isClass(other) && one.prototype === other.prototype);
}

export function removeRole(object: object, role: Role): void {
  const holder = holderOfRole(role);
  if (role.target !== holder) return spliceOut(object, holder, holder);

  const links = linksBeneath(object);
  let top = prototypeOf(holder);
  for (const link of links.slice(0, links.indexOf(holder)).reverse()) {
    const above = roleAt(link);
    if (above?.isShared) top = holderOfRole(sharedRole(above, top, above.kept));
    else if (above || !solitaryPrototypes.has(link)) {
      pointAt(link, top);
      top = link;
    }
  }
  // Caches are kept by prototype, and those of the links just changed are stale. A fresh prototype on top has none
  // yet, which is cheaper than expiring the caches of every class.
  if (top && solitaryPrototypes.has(top)) {
    top = Object.create(top) as object;
    solitaryPrototypes.add(top);
    layersByLink.set(top, []);
  }
  relink(object, top);
}
