import { hasStep } from "../concern/definition.js";
import type { ObjectView } from "../concern/types/shape.js";
import { hasDeclared } from "../state/declarations.js";
import { observe } from "../state/revision.js";
import { isInTransaction, transaction } from "../state/transaction.js";
import { nameOf } from "../support/describe.js";
import { prototypeOf } from "../support/objects.js";
import { applyConcerns, type Site } from "./plan/apply.js";
import { refuseConstructors } from "./plan/checks.js";
import { makeExcludable } from "./plan/dependants.js";
import type { Layer } from "./plan/layer.js";
import { checkChangeable, checkObject, checkUncopied } from "./plan/targets.js";
import { addFields, fillStorages, keptFields, takeNotes } from "./roles/fields.js";
import { addRole, holderOfRole, type Role, rolesOf } from "./roles/roles.js";
import { rememberShortcut, takeShortcut } from "./roles/shortcuts.js";
import type { CheckedExtend, Extended } from "./types.js";

function install(object: object, layer: Layer): Role {
  checkChangeable("extend with", layer.definition, object, [object]);
  checkUncopied("extend with", layer.definition, object);
  makeExcludable(layer);
  // A role is shared between objects, so it must not count this object's other roles as its dependants. `exclude` finds
  // those by looking at the object's own roles.
  const own = rolesOf(object).map(holderOfRole);
  layer.needs = layer.needs.filter((needed) => needed.mode !== "extend" || !own.includes(holderOfRole(needed)));
  // A role that is still needed here belongs to an object that this one inherits from. Observing that object makes
  // `exclude` on it take the count of dependants into account.
  if (layer.needs.some(({ mode }) => mode === "extend")) observe(prototypeOf(object));
  const role = addRole(object, layer, keptFields(object, layer));
  layer.links.push(...role.links);
  addFields(object, role);
  return role;
}

function applyRoles(object: object, concerns: readonly unknown[]): void {
  const beneath = prototypeOf(object);
  const applied = new Map<Layer, Role>();
  const site: Site = {
    mode: "extend",
    hook: "extended",
    name: nameOf(object),
    target: object,
    checkPlan: refuseConstructors("extend runs no constructor"),
    head: () => object,
    install: (layer) => applied.set(layer, install(object, layer)),
    hookTarget: () => object,
  };
  transaction(() => {
    applyConcerns(site, concerns, 2);
    for (const role of applied.values()) fillStorages(object, role);
  });
  const hooked = [...applied.keys()].filter(({ definition }) => hasStep(definition, "extended"));
  for (const author of hooked) if (hasDeclared(author)) takeNotes(object, author, { author });
  if (beneath && hooked.length === 0 && !isInTransaction()) rememberShortcut(beneath, concerns, applied);
}

/**
 * Adds the instance members of concerns to one object. The object's own properties win over them. If the object is a
 * class, they become its statics. Returns the object, typed with the additions.
 *
 * @example
 * const Admin = Concern("Admin").instanceMethods({ canBan() { return true; } });
 * const ada = extend({ name: "Ada" }, Admin);
 * console.log(ada.canBan()); // => true
 */
export function extend<Target extends object, Concerns extends readonly unknown[], Members = {}>(
  object: Target | ObjectView<Members>,
  ...concerns: CheckedExtend<Target, Members, Concerns>
): Extended<Target, Members, Concerns>;
export function extend(object: unknown, ...concerns: unknown[]): unknown {
  checkObject("extend", object);
  if (!takeShortcut(object, concerns)) applyRoles(object, concerns);
  return object;
}
