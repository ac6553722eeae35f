import { type Definition, hasOwnClass, hasStep, isSameConcern } from "../concern/definition.js";
import { definitionOf } from "../concern/registry.js";
import type { AnyConcern } from "../concern/types/shape.js";
import { withdraw } from "../state/declarations.js";
import { isSameObject } from "../state/record-state.js";
import { isObserved } from "../state/revision.js";
import { transaction } from "../state/transaction.js";
import { nameOf } from "../support/describe.js";
import { ConcernError, type ConcernErrorCode } from "../support/errors.js";
import { chainOf, type Class, isClass } from "../support/objects.js";
import { spliceOut } from "./layers/splice.js";
import { waiting } from "./plan/apply.js";
import { countDependant, labelOf } from "./plan/dependants.js";
import { runHooks } from "./plan/hooks.js";
import type { Layer } from "./plan/layer.js";
import { layersOf } from "./plan/lookup.js";
import { checkChangeable, checkObject } from "./plan/targets.js";
import { removePrepended } from "./prepend.js";
import { notesOn, removeFields } from "./roles/fields.js";
import { isSameTarget, removeRole, type Role, rolesOf } from "./roles/roles.js";

/** The concerns whose `excluded` hooks are running. */
const leaving: { readonly target: object; readonly layer: Layer }[] = [];

function isLeaving(target: object, { definition, mode }: Layer): boolean {
  return leaving.some(
    (each) =>
      each.layer.mode === mode && isSameConcern(each.layer.definition, definition) && isSameObject(each.target, target),
  );
}

function refusal(code: ConcernErrorCode, { name: concern }: Definition, from: object, reason: string): ConcernError {
  const target = nameOf(from);
  return new ConcernError(code, `Cannot exclude ${concern} from ${target}: ${reason}`, { concern, target });
}

function ownLayers(target: object): Layer[] {
  const ofClass = isClass(target) ? layersOf(target.prototype) : [];
  return [...ofClass.filter((layer) => isSameTarget(layer.target, target)), ...rolesOf(target)];
}

function findOwnLayer(target: object, definition: Definition): Layer {
  const matches = (layer: Layer): boolean => isSameConcern(layer.definition, definition);
  const own = ownLayers(target).find(matches);
  if (own) return own;
  const inherited = [...(isClass(target) ? layersOf(target.prototype) : []), ...layersOf(target)].find(matches);
  if (!inherited) {
    throw refusal(
      "NOT_APPLIED",
      definition,
      target,
      "it is not there. Check with hasConcern first; a factory needs the same arguments.",
    );
  }
  const remedy = inherited.target
    ? `it is inherited from ${nameOf(inherited.target)}. Exclude it there.`
    : "it is inherited from a class made by mix. Apply it with include instead.";
  throw refusal("INHERITED_CONCERN", definition, target, remedy);
}

/**
 * The names of the concerns that depend on `layer`, and so keep it from being excluded. That includes any that a call
 * in progress is about to apply.
 */
function dependantsOf(target: object, layer: Layer): string[] {
  const needsIt = ({ definition }: { definition: Definition }): boolean =>
    definition.dependencies.some((dependency) => isSameConcern(dependency, layer.definition));
  const isRole = layer.mode === "extend";
  const head = isRole ? target : (target as Class).prototype;
  const isOnChain = (start: object | null): boolean =>
    chainOf(start).includes(head) || (isRole && !!start && isSameObject(start, head));

  const fellows = isRole ? rolesOf(target).filter((role) => needsIt(role) && !isLeaving(target, role)) : [];
  const due = waiting.flatMap(({ site, planned }) =>
    planned.some(needsIt) && isOnChain(site.head()) ? planned.filter(needsIt) : [],
  );
  // `layer.dependants` counts what needs the layer on classes or objects that inherit it. But a shared role has one
  // count for all its objects. So use that only if the role is this object's alone, or if this object is observed, which
  // `extend` sees to once an object that inherits from it needs the role.
  const isCounted = !isRole || isObserved(target) || layer.target === target;
  return [
    ...fellows.map(labelOf),
    ...(isCounted ? (layer.dependants?.keys() ?? []) : []),
    ...due.map(({ definition }) => `${definition.name}, which is being applied`),
  ];
}

function checkRemovable(target: object, layer: Layer): void {
  const { definition, mode } = layer;
  checkChangeable("exclude", definition, target, mode === "extend" ? [target] : [target, (target as Class).prototype]);
  if (hasOwnClass(definition)) {
    const reason =
      "its class, a .body() or .mixin() layer or a part class, has shaped the instances. Write the concern without one, or apply it to a subclass that you can drop.";
    throw refusal("PERMANENT_CONCERN", definition, target, reason);
  }
  const dependants = dependantsOf(target, layer);
  if (dependants.length > 0) {
    const reason = `it is needed by ${dependants.join(" and ")}. Exclude that first.`;
    throw refusal("NEEDED_CONCERN", definition, target, reason);
  }
}

/**
 * The layers that `layer` depends on and that have counted it as a dependant. A shared role does not store them, so
 * they are looked up on the object.
 */
function countedNeeds(target: object, layer: Layer): readonly Layer[] {
  if (layer.mode !== "extend") return layer.needs;
  const own: Layer[] = rolesOf(target);
  return layer.definition.dependencies
    .flatMap((dependency) => layersOf(target).find(({ definition }) => isSameConcern(definition, dependency)) ?? [])
    .filter((needed) => !own.includes(needed));
}

function removeIncluded(klass: Class, { links }: Layer): void {
  const [top, bottom] = [links.at(-1)!, links[0]!];
  spliceOut(klass.prototype, top.prototype, bottom.prototype);
  spliceOut(klass, top, bottom);
}

function runExcludedHooks(target: object, layer: Layer): void {
  leaving.push({ target, layer });
  try {
    // The hooks run under a copy of the layer, so that whatever they declare is not withdrawn when the layer itself is
    // removed.
    runHooks({ ...layer }, "excluded", target);
  } finally {
    leaving.pop();
  }
}

function remove(target: object, found: Layer): void {
  const { definition, mode } = found;
  let layer = found;
  // First release the concern's dependencies, so that its `excluded` hook is free to exclude them too.
  for (const needed of countedNeeds(target, layer)) countDependant(needed, layer, -1);
  if (hasStep(definition, "excluded")) {
    runExcludedHooks(target, layer);
    // The hook may have added or removed other roles, which moves this role to another link, so find it again.
    if (mode === "extend") layer = rolesOf(target).find((role) => isSameConcern(role.definition, definition))!;
    checkRemovable(target, layer);
  }

  withdraw(mode === "extend" ? (notesOn(target, layer)?.author ?? layer) : layer);
  if (mode === "extend") {
    removeRole(target, layer as Role);
    removeFields(target, layer as Role);
  } else if (mode === "prepend") removePrepended(target as Class, layer);
  else removeIncluded(target as Class, layer);

  for (const dependency of definition.dependencies.filter(({ isHelper }) => isHelper)) {
    const helper = ownLayers(target).find(
      (each) => each.definition === dependency && (each.mode === "extend") === (mode === "extend"),
    );
    if (helper && dependantsOf(target, helper).length === 0) remove(target, helper);
  }
}

/**
 * Undoes an `include`, `prepend` or `extend` of one concern. Its `excluded` hooks run first. Then its members are
 * removed, along with whatever its hooks declared. Its dependencies stay.
 *
 * @example
 * const Admin = Concern("Admin");
 * const ada = extend({ name: "Ada" }, Admin);
 * exclude(ada, Admin);
 * console.log(hasConcern(ada, Admin)); // => false
 */
export function exclude(target: object, concern: AnyConcern): void {
  checkObject("exclude", target);
  const definition = definitionOf(concern, `Argument 2 of exclude on ${nameOf(target)}`, nameOf(target));
  const layer = findOwnLayer(target, definition);
  if (isLeaving(target, layer)) return;
  checkRemovable(target, layer);
  transaction(() => remove(target, layer));
}
