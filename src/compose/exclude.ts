import { type Definition, hasStep } from "../concern/definition.js";
import { definitionOf } from "../concern/registry.js";
import type { AnyConcern } from "../concern/shape.js";
import { onRollback, transaction } from "../state/transaction.js";
import { nameOf } from "../support/describe.js";
import { ConcernError, type ConcernErrorCode } from "../support/errors.js";
import { type Class, isClass } from "../support/objects.js";
import { removeExtended } from "./extend.js";
import { spliceOut } from "./layers/splice.js";
import { countDependant } from "./plan/apply.js";
import { runHooks } from "./plan/hooks.js";
import type { Layer } from "./plan/layer.js";
import { layersOf } from "./plan/lookup.js";
import { checkChangeable, checkObject } from "./plan/targets.js";
import { removePrepended } from "./prepend.js";

/** Layers whose `excluded` hooks are running. */
const leaving = new WeakSet<Layer>();

function refusal(code: ConcernErrorCode, { name: concern }: Definition, from: object, reason: string): ConcernError {
  const target = nameOf(from);
  return new ConcernError(code, `Cannot exclude ${concern} from ${target}: ${reason}`, { concern, target });
}

function findOwnLayer(target: object, definition: Definition): Layer {
  const layers = [...(isClass(target) ? layersOf(target.prototype) : []), ...layersOf(target)].filter(
    (layer) => layer.definition === definition,
  );
  const own = layers.find((layer) => layer.target === target);
  if (own) return own;
  const [inherited] = layers;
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

function checkRemovable(target: object, { definition, dependants, mode }: Layer): void {
  checkChangeable("exclude", definition, target, mode === "extend" ? [target] : [target, (target as Class).prototype]);
  if (hasStep(definition, "mixin")) {
    const reason =
      "its .mixin() layer has shaped the instances. Write the concern without one, or apply it to a subclass that you can drop.";
    throw refusal("PERMANENT_CONCERN", definition, target, reason);
  }
  if (dependants?.size) {
    const reason = `it is needed by ${[...dependants.keys()].join(" and ")}. Exclude that first.`;
    throw refusal("NEEDED_CONCERN", definition, target, reason);
  }
}

function removeIncluded(klass: Class, { links }: Layer): void {
  const [top, bottom] = [links.at(-1)!, links[0]!];
  spliceOut(klass.prototype, top.prototype, bottom.prototype);
  spliceOut(klass, top, bottom);
}

/**
 * Takes back an `include`, `prepend` or `extend`. The concern's `excluded` hooks run, its members
 * go, and what they hid comes back. Its dependencies stay.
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
  if (leaving.has(layer)) return;
  checkRemovable(target, layer);

  transaction(() => {
    leaving.add(layer);
    onRollback(() => leaving.delete(layer));
    // Released first, so that the hook can exclude the dependencies too.
    countDependant(layer, -1);
    if (hasStep(definition, "excluded")) {
      runHooks(definition, "excluded", target);
      checkRemovable(target, layer);
    }
    if (layer.mode === "extend") removeExtended(target, layer);
    else if (layer.mode === "prepend") removePrepended(target as Class, layer);
    else removeIncluded(target as Class, layer);
  });
}
