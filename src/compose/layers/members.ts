import type { Definition, HookName, Members, Side, Step, Values } from "../../concern/definition.js";
import { checkCompiledSuper, readMembers, trapSuper } from "../../concern/members.js";
import { MARKED } from "../../concern/registry.js";
import { invalidArgument } from "../../support/arguments.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Class, isObject, type Key, ownDescriptors, prototypeOf } from "../../support/objects.js";
import { isPlainObject } from "../../support/plain-data.js";
import { RUN_INHERITED, runInheritedHooks } from "../plan/inherited.js";
import type { Layer, Link } from "../plan/layer.js";
import { classAttribute, classField } from "./class-state.js";
import type { Stage } from "./constructor.js";
import { followerOf } from "./relink.js";

/** What a class has before any member is defined on it. */
export const BUILT_IN_KEYS: Readonly<Record<Side, readonly PropertyKey[]>> = {
  instance: ["constructor"],
  class: ["length", "name", "prototype"],
};

const MARK: PropertyDescriptor = { value: MARKED, configurable: true };

export function holderOf(link: Link, side: Side): object {
  return side === "instance" ? link.prototype : link;
}

function define(holder: object, members: Members): void {
  for (const [key, descriptor] of members) Object.defineProperty(holder, key, descriptor);
}

/** Calls the `(parent) => ({ … })` form. `parent` has the concern's earlier steps, then what lies beneath. */
function buildOverrides(
  layer: Layer,
  { side, build, isChecked }: Step & { kind: "overrides" },
  holder: object,
): Members {
  const concern = layer.definition.name;
  const parent = followerOf(holder);
  define(
    parent,
    ownDescriptors(holder).filter(([key]) => !BUILT_IN_KEYS[side].includes(key)),
  );
  checkCompiledSuper(concern, build);
  const object = build(parent);
  if (!isObject(object) || object instanceof Promise) {
    throw invalidArgument(
      `${concern}.${isChecked ? "overrides" : `${side}Methods`}`,
      "a function that returns an object: (parent) => ({ … })",
      object,
    );
  }
  const members = readMembers(concern, side, object);
  for (const [member] of isChecked ? members : []) {
    (layer.overridden ??= []).push(member);
    if (member in parent) continue;
    const target = nameOf(holder);
    throw new ConcernError(
      "NOTHING_TO_OVERRIDE",
      `${concern} overrides ${describe(member)}, but nothing beneath it in ${target} has that member. Correct the name, or use .instanceMethods.`,
      { concern, target, member },
    );
  }
  // Native `super` reads the prototype of the object literal, so `parent` becomes that. If the function returned the
  // same object for an earlier host, it cannot have two, and `super` throws.
  if (isPlainObject(object)) Reflect.setPrototypeOf(object, parent);
  else trapSuper(concern, side, object, members);
  return members;
}

/**
 * A getter in one step of a concern and a setter in another make one accessor. A setter that has no getter in its
 * concern reads through to what lies beneath, where in a class it would make the member read as `undefined`.
 */
function withOtherHalf(
  { links }: Layer,
  holder: object,
  side: Side,
  key: Key,
  descriptor: PropertyDescriptor,
): PropertyDescriptor {
  if ("value" in descriptor) return descriptor;
  const joined: { get?: unknown; set?: unknown } = { ...descriptor };
  for (const link of links.toReversed()) {
    const earlier: typeof joined | undefined = Object.getOwnPropertyDescriptor(holderOf(link, side), key);
    joined.get ??= earlier?.get;
    joined.set ??= earlier?.set;
  }
  joined.get ??= function (this: object): unknown {
    return Reflect.get(prototypeOf(holder) ?? {}, key, this);
  };
  return joined as PropertyDescriptor;
}

/** Makes `instanceof` and `hasConcern` answer for whatever inherits from this link. */
export function defineMarks(definition: Definition, link: Link): void {
  for (const mark of definition.marks) Object.defineProperty(link.prototype, mark, MARK);
}

/** What takes the steps that need a constructor. `prepend` and `extend` have none, and set fields in ways of their own. */
export interface Constructors {
  readonly stages: Stage[];
  readonly lastStages: Stage[];
  finalizes: boolean;
  addFields(fields: Values): void;
  addMixin(layer: Layer, mixin: (Base: Class) => unknown): void;
}

/** Puts one step of a concern into effect on a link. The compiler sees to it that every kind of step has a case. */
export function defineStep(layer: Layer, step: Step, link: Link, constructors?: Constructors): unknown {
  switch (step.kind) {
    case "members":
    case "overrides": {
      const holder = holderOf(link, step.side);
      const members = step.kind === "members" ? step.members : buildOverrides(layer, step, holder);
      return define(
        holder,
        members.map(([key, descriptor]) => [key, withOtherHalf(layer, holder, step.side, key, descriptor)]),
      );
    }
    case "classAttributes":
      return define(
        link,
        step.values.map(([key, value]) => [
          key,
          classAttribute(layer.definition.name, key, layer.target ?? link, value),
        ]),
      );
    case "classFields":
      return define(
        link,
        step.values.map(([key, initializer]) => [key, classField(initializer)]),
      );
    case "fields":
      // A class that is changed in place does not take the options, so what it passes to `super` is something else.
      return constructors?.addFields(layer.target ? step.values.map(([key, value]) => [key, value]) : step.values);
    case "mixin":
      return constructors?.addMixin(layer, step.mixin);
    case "installer":
      return step.install(link, layer, constructors);
    case "inherited":
      define(link.prototype, [[RUN_INHERITED, { value: runInheritedHooks }]]);
      return constructors && (constructors.finalizes = true);
    default:
      // The other hooks do nothing until `runHooks`.
      return step.kind satisfies HookName;
  }
}
