import { insertLink } from "../compose/shipped.js";
import { hasMark } from "../concern/registry.js";
import {
  chainOf,
  type Class,
  type Key,
  methodDescriptor,
  ownDescriptors,
  prototypeOf,
  sourceOf,
} from "../support/objects.js";
import { metadataOf } from "../support/reflect-metadata.js";
import type { Analysis } from "./analysis.js";
import { superLink } from "./construction.js";

// The two changes that `fromClass` makes to the class itself. It gets a link beneath it, through which `super` reaches
// what comes next in a host. And `instanceof` learns of the hosts.

/** What a function has of its own, and a class that inherits from it does not get. */
export const FUNCTION_KEYS: readonly Key[] = ["length", "name", "prototype", "arguments", "caller", Symbol.hasInstance];

/**
 * A method's `super` always starts at the prototype of its own class, but passes the receiver along. So each method and
 * accessor gets a getter there, which asks the receiver where lookup goes on. Only a host answers.
 */
function forwardMembers(link: object, owner: object, nextKey: symbol, skipped: readonly Key[], source: string): void {
  const nextFor = (receiver: object): object =>
    (receiver as Record<symbol, (() => object) | undefined>)[nextKey]?.() ?? prototypeOf(link)!;
  for (const [key, descriptor] of chainOf(owner).flatMap(ownDescriptors)) {
    if (skipped.includes(key) || ("value" in descriptor && typeof descriptor.value !== "function")) continue;
    // NestJS finds a route only on a method, so a getter in front of one would take it from the class on its own.
    if (descriptor.value && metadataOf(descriptor.value).length > 0 && !source.includes(String(key))) continue;
    Object.defineProperty(link, key, {
      configurable: true,
      get(this: object): unknown {
        return Reflect.get(nextFor(this), key, this);
      },
      set(this: object, value: unknown) {
        if (!Reflect.set(nextFor(this), key, value, this)) throw new TypeError(`Cannot assign to ${String(key)}`);
      },
    });
  }
}

/** A constructor function names its parent outright and has no `super`, so it needs no link. */
export function linkClass(analysis: Analysis, nextKey: symbol): void {
  const { klass } = analysis;
  const Parent = prototypeOf(klass)!;
  const link = Parent === Function.prototype ? (Object.create(Parent) as Class) : superLink(analysis, Parent as Class);
  const prototype = Object.create(prototypeOf(klass.prototype)) as object;
  forwardMembers(prototype, klass.prototype, nextKey, ["constructor", "__proto__"], sourceOf(klass));
  forwardMembers(link, klass, nextKey, [...FUNCTION_KEYS, "constructor", "__proto__"], sourceOf(klass));
  insertLink(klass, link, prototype);
}

export function teachInstanceOf(klass: Class, mark: symbol): void {
  const ordinary = klass[Symbol.hasInstance] as (this: unknown, value: unknown) => boolean;
  // Subclasses inherit this method, and a host of their parent is none of theirs.
  function hasInstance(this: unknown, value: unknown): boolean {
    return ordinary.call(this, value) || (this === klass && hasMark(value, mark));
  }
  Object.defineProperty(klass, Symbol.hasInstance, methodDescriptor(hasInstance));
}
