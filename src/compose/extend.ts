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
  // Links are shared between objects, so a count on one would mix them up. `exclude` works out from the object's
  // own chain which of its roles need each other.
  const own = rolesOf(object).map(holderOfRole);
  layer.needs = layer.needs.filter((needed) => needed.mode !== "extend" || !own.includes(holderOfRole(needed)));
  // This object inherits from another that has roles. Marking that one makes `exclude` on it heed the count.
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
 * Gives one object the instance members of concerns, beneath its own properties. Given a class,
 * they become its statics. Returns the object, typed with the additions.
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
