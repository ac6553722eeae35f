import { initialValue, SETUP } from "../concern/definition.js";
import { editProperty } from "../state/edits.js";
import { nameOf } from "../support/describe.js";
import { fieldDescriptor, isClass, type Key, prototypeOf } from "../support/objects.js";
import { defineMarks, defineStep } from "./layers/members.js";
import { relink } from "./layers/relink.js";
import { classBeneath, spliceOut } from "./layers/splice.js";
import { applyConcerns } from "./plan/apply.js";
import { generated, type Layer } from "./plan/layer.js";
import { layersOf } from "./plan/lookup.js";
import { checkChangeable, checkObject } from "./plan/targets.js";
import type { CheckedExtend, Extended, ObjectView } from "./types.js";

/** The fields that each layer put on its object, with the value that each replaced, if any. */
const addedFields = new WeakMap<Layer, Map<Key, PropertyDescriptor | undefined>>();

function defineFields(object: object, layer: Layer): void {
  const added = new Map<Key, PropertyDescriptor | undefined>();
  addedFields.set(layer, added);
  for (const [key, initializer] of layer.definition.fields) {
    if (key === SETUP) {
      initialValue(initializer, object);
      continue;
    }
    const own = Object.getOwnPropertyDescriptor(object, key);
    // The object's own data outranks a concern's default. An earlier concern's default does not.
    if (own && !layersOf(object).some((other) => other.target === object && addedFields.get(other)?.has(key))) continue;
    if (!added.has(key)) added.set(key, own);
    editProperty(object, key, fieldDescriptor(initialValue(initializer, object)));
  }
}

function install(object: object, layer: Layer): void {
  const { definition } = layer;
  checkChangeable("extend with", definition, object, [object]);
  // `super()` calls whatever a class inherits from, so there the holder has to be a class.
  const holder = isClass(object)
    ? classBeneath(object, definition.name)
    : (Object.create(prototypeOf(object)) as object);
  const link = { prototype: holder };
  layer.links.push(link);
  defineMarks(definition, link);
  for (const step of definition.steps) if ("side" in step && step.side === "instance") defineStep(layer, step, link);
  generated.set(holder, [layer]);
  relink(object, holder);
  defineFields(object, layer);
}

export function removeExtended(object: object, layer: Layer): void {
  const holder = layer.links[0]!.prototype;
  spliceOut(object, holder, holder);
  for (const [key, replaced] of addedFields.get(layer)!) editProperty(object, key, replaced);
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
  ...concerns: CheckedExtend<Members, Concerns>
): Extended<Target, Members, Concerns>;
export function extend(object: unknown, ...concerns: unknown[]): unknown {
  checkObject("extend", object);
  applyConcerns(
    {
      mode: "extend",
      hook: "extended",
      name: nameOf(object),
      target: object,
      constructorless: "extend runs no constructor",
      head: () => object,
      install: (layer) => install(object, layer),
      hookTarget: () => object,
    },
    concerns,
    2,
  );
  return object;
}
