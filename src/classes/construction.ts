import { type Class, fieldDescriptor, isObject, type Key } from "../support/objects.js";
import { sameItems } from "../support/same-items.js";
import { type Analysis, AS_BASE, RETURNS_ANOTHER, unmixable } from "./analysis.js";

/** One `new` of a host, as far as one mixed-in class and its ancestors go. */
export interface Construction {
  readonly instance: object;
  readonly Host: Class;
  readonly hostArgs: readonly unknown[];
  /** The nearest ancestor that the host has constructed already, as the foot of a diamond is. */
  readonly built: Built | undefined;
}

export interface Built {
  readonly analysis: Analysis;
  /** Whether it was given the arguments that the host gives its classes. */
  readonly gotHostArgs: boolean;
}

/** The class that is about to call `super(…)` on behalf of a host. */
let awaited: { readonly analysis: Analysis; readonly construction: Construction } | undefined;

export const PUT_FIRST = "Put it before the other class that has this ancestor, or make it the base class";

export function lostArguments({ klass }: Analysis, foot: Analysis, target?: string): Error {
  const problem = `its super(…) has arguments for ${foot.klass.name}, which the host has constructed already`;
  return unmixable(klass, problem, PUT_FIRST, target);
}

function moveFields({ assigned }: Analysis, standIn: Record<Key, unknown>, instance: Record<Key, unknown>): void {
  for (const key of Reflect.ownKeys(standIn)) {
    // Assigning is much faster than defining, and differs only where the host has the key, perhaps as a setter.
    if (!(key in instance) || assigned.includes(key as string)) instance[key] = standIn[key];
    else Object.defineProperty(instance, key, fieldDescriptor(standIn[key]));
  }
}

function constructParent(child: Analysis, args: readonly unknown[], construction: Construction): void {
  const { parent } = child;
  const { built, hostArgs } = construction;
  if (!parent?.needsConstruction) return;
  if (parent !== built?.analysis) return construct(parent, args, construction);
  if (!parent.readsArguments || args.every((arg) => arg === undefined)) return;
  if (!built.gotHostArgs || !sameItems(args, hostArgs)) throw lostArguments(child, parent);
}

/** Runs the constructors of a class and its ancestors for a host's instance. */
export function construct(analysis: Analysis, args: readonly unknown[], construction: Construction): void {
  const { klass, way } = analysis;
  const { instance, Host } = construction;
  if (way === "none") return constructParent(analysis, args, construction);
  if (way === "standIn") return moveFields(analysis, new klass(...args) as never, instance as never);
  if (way === "copy")
    return void Object.defineProperties(instance, Object.getOwnPropertyDescriptors(new klass(...args)));

  const outer = awaited;
  awaited = way === "super" ? { analysis, construction } : undefined;
  try {
    const result: unknown =
      way === "super" ? Reflect.construct(klass, args, Host) : Reflect.apply(klass, instance, args);
    if (result !== instance && isObject(result)) throw unmixable(klass, RETURNS_ANOTHER, AS_BASE);
  } finally {
    awaited = outer;
  }
}

/**
 * A class to go between a derived class and its parent. For a host, it answers `super(…)` with the host's instance.
 * For anything else, such as the class on its own, it is an ordinary subclass.
 */
export function superLink(analysis: Analysis, Parent: Class): Class {
  return class extends Parent {
    constructor(...args: unknown[]) {
      if (awaited?.analysis !== analysis || awaited.construction.Host !== new.target) {
        super(...args);
        return;
      }
      const { construction } = awaited;
      awaited = undefined;
      constructParent(analysis, args, construction);
      return construction.instance;
    }
  };
}
