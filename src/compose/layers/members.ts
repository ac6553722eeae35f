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

/**
 * Calls the function of `.overrides((parent) => …)`, or of the same form of `.instanceMethods` or `.classMethods`, and
 * returns its members. `parent` has the members of the concern's earlier steps, and inherits those beneath the concern.
 */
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
  // `super` in an object literal reads that object's prototype, so setting it to `parent` makes `super` work. If the
  // function has returned this same object for an earlier host, its prototype is taken, and `super` is made to throw.
  if (isPlainObject(object)) Reflect.setPrototypeOf(object, parent);
  else trapSuper(concern, side, object, members);
  return members;
}

/**
 * Completes an accessor that has only a getter or only a setter. The missing half comes from an earlier step of the
 * same concern, if one has it. Failing that, a missing getter reads from the parent, whereas in a plain class the member
 * would read as `undefined`.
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

/**
 * Collects the steps that need a constructor; `ClassStack` implements it. `prepend` and `extend` have no constructor,
 * and set fields in their own ways.
 */
export interface Constructors {
  readonly stages: Stage[];
  readonly lastStages: Stage[];
  finalizes: boolean;
  addFields(fields: Values): void;
  addMixin(layer: Layer, mixin: (Base: Class) => unknown): void;
}

/** Applies one step of a concern to the class or object that holds the concern's members. */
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
      // Under `include` the fields must not read options. The class was written without them, so its first argument to
      // `super` is something else.
      return constructors?.addFields(layer.target ? step.values.map(([key, value]) => [key, value]) : step.values);
    case "mixin":
      return constructors?.addMixin(layer, step.mixin);
    case "installer":
      return step.install(link, layer, constructors);
    case "inherited":
      define(link.prototype, [[RUN_INHERITED, { value: runInheritedHooks }]]);
      if (constructors) constructors.finalizes = true;
      return undefined;
    default:
      // The remaining steps are hooks, which `runHooks` runs later. `satisfies` makes a new kind of step a compile
      // error here until it has a case.
      return step.kind satisfies HookName;
  }
}
