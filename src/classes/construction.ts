import { type Class, fieldDescriptor, isObject, type Key, sameItems } from "../support/objects.js";
import { type Analysis, AS_BASE, RETURNS_ANOTHER, unmixable } from "./analysis.js";

/** What the constructors of a mixed-in class and its ancestors need to know of the `new` that is under way. */
export interface HostConstruction {
  readonly instance: object;
  readonly Host: Class;
  readonly hostArgs: readonly unknown[];
  /** The nearest ancestor that is constructed already, as when two mixed-in classes have the same parent. */
  readonly built: Built | undefined;
}

export interface Built {
  readonly analysis: Analysis;
  /** Whether that ancestor was constructed with the very arguments that the host got. */
  readonly gotHostArgs: boolean;
}

/** Set while a class's constructor is running for a host and has yet to call `super(…)`. `superLink` reads it. */
let awaited: { readonly analysis: Analysis; readonly construction: HostConstruction } | undefined;

export const PUT_FIRST = "Put it before the other class that has this ancestor, or make it the base class";

export function lostArguments({ klass }: Analysis, foot: Analysis, target?: string): Error {
  const problem = `its super(…) has arguments for ${foot.klass.name}, which the host has constructed already`;
  return unmixable(klass, problem, PUT_FIRST, target);
}

function moveFields({ assigned }: Analysis, standIn: Record<Key, unknown>, instance: Record<Key, unknown>): void {
  for (const key of Reflect.ownKeys(standIn)) {
    // Assigning is much faster than defining. A class field must be defined only if the host has a member of that name,
    // which might be a setter.
    if (!(key in instance) || assigned.includes(key as string)) instance[key] = standIn[key];
    else Object.defineProperty(instance, key, fieldDescriptor(standIn[key]));
  }
}

function constructParent(child: Analysis, args: readonly unknown[], construction: HostConstruction): void {
  const { parent } = child;
  const { built, hostArgs } = construction;
  if (!parent?.needsConstruction) return;
  if (parent !== built?.analysis) return construct(parent, args, construction);
  if (!parent.readsArguments || args.every((arg) => arg === undefined)) return;
  if (!built.gotHostArgs || !sameItems(args, hostArgs)) throw lostArguments(child, parent);
}

/** Runs the constructors of a class and its ancestors for a host's instance. */
export function construct(analysis: Analysis, args: readonly unknown[], construction: HostConstruction): void {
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
