import type { ObjectView } from "../concern/types/shape.js";
import { addItem, removeItem } from "../state/edits.js";
import { changed } from "../state/revision.js";
import { nameOf } from "../support/describe.js";
import type { Class } from "../support/objects.js";
import { refreshCopies } from "./layers/displacement.js";
import { defineLazyFields } from "./layers/lazy-fields.js";
import { defineMarks, defineStep } from "./layers/members.js";
import { restoreSpeed } from "./layers/relink.js";
import { spliceOut } from "./layers/splice.js";
import { applyConcerns } from "./plan/apply.js";
import { refuseConstructors } from "./plan/checks.js";
import { makeExcludable } from "./plan/dependants.js";
import { type Layer, type Link, prepends } from "./plan/layer.js";
import { checkChangeable, checkClass, checkUncopied } from "./plan/targets.js";
import type { CheckedInPlace, ClassView, Composed } from "./types.js";

/**
 * Makes the holder of one prepended concern's members. The holders form a chain beside the class, ending in `origin`,
 * and `parent` and `super` follow that chain.
 */
function linkOver(below: Link): Link {
  return Object.create(below, { prototype: { value: Object.create(below.prototype) } }) as Link;
}

function install(klass: Class, layer: Layer): void {
  const { definition } = layer;
  checkChangeable("prepend", definition, klass, [klass, klass.prototype]);
  checkUncopied("prepend", definition, klass);
  makeExcludable(layer);
  layer.isConstructorless = true;
  const state = prepends.get(klass.prototype) ?? { layers: [], origin: linkOver(klass) };
  prepends.set(klass.prototype, state);

  const link = linkOver(state.layers.at(-1)?.links[0] ?? state.origin);
  layer.links.push(link);
  defineMarks(definition, link);
  for (const step of definition.steps) defineStep(layer, step, link);
  defineLazyFields(definition.fields, link.prototype);

  changed(klass.prototype);
  addItem(state.layers, layer);
  refreshCopies(klass, state, layer);
  restoreSpeed(klass);
}

export function removePrepended(klass: Class, layer: Layer): void {
  const state = prepends.get(klass.prototype)!;
  const top = state.layers.at(-1)!.links[0]!;
  const link = layer.links[0]!;
  spliceOut(top, link, link);
  spliceOut(top.prototype, link.prototype, link.prototype);

  changed(klass.prototype);
  removeItem(state.layers, layer);
  refreshCopies(klass, state, layer);
}

/**
 * Adds concerns to an existing class, such that their members win over the class's own. A concern reaches the original
 * through `parent`. Use it to wrap the methods of a class that you cannot or would rather not edit.
 *
 * @example
 * class Greeter {
 *   greet() { return "hello"; }
 * }
 * const Loud = Concern("Loud")
 *   .requires<{ greet(): string }>()
 *   .instanceMethods((parent) => ({ greet() { return parent.greet.call(this).toUpperCase(); } }));
 * prepend(Greeter, Loud);
 * console.log(new Greeter().greet()); // => HELLO
 */
export function prepend<Target extends Function, Concerns extends readonly unknown[], Instance = {}, Statics = {}>(
  klass: Target | ClassView<ObjectView<Instance>, Statics>,
  ...concerns: CheckedInPlace<Target, Instance, Statics, Concerns>
): Composed<Target, Concerns, Instance>;
export function prepend(klass: unknown, ...concerns: unknown[]): unknown {
  checkClass("prepend", klass);
  applyConcerns(
    {
      mode: "prepend",
      hook: "prepended",
      name: nameOf(klass),
      target: klass,
      checkPlan: refuseConstructors("prepend adds no constructor"),
      head: () => klass.prototype,
      install: (layer) => install(klass, layer),
      hookTarget: () => klass,
    },
    concerns,
    2,
  );
  return klass;
}
