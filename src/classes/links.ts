import { insertLink } from "../compose/shipped.js";
import { hasMark } from "../concern/registry.js";
import {
  chainOf,
  type Class,
  findDescriptor,
  type Key,
  methodDescriptor,
  ownDescriptors,
  prototypeOf,
} from "../support/objects.js";
import { metadataOf, setMetadata } from "../support/reflect-metadata.js";
import type { Analysis } from "./analysis.js";
import { superLink } from "./construction.js";

// The two changes that `fromClass` makes to the class itself. It gets a link beneath it, through which `super` reaches
// what comes next in a host. And `instanceof` learns of the hosts.

/** What a function has of its own, and a class that inherits from it does not get. */
export const FUNCTION_KEYS: readonly Key[] = ["length", "name", "prototype", "arguments", "caller", Symbol.hasInstance];

/**
 * NestJS looks for routes on methods and passes over getters. A getter in front of an inherited route would take it from the
 * class when that is used on its own, so a method with the same metadata stands there instead.
 */
function forwardingMethod(inherited: object, key: Key, nextFor: (receiver: object) => object): object {
  function forward(this: object, ...args: unknown[]): unknown {
    return Reflect.apply(Reflect.get(nextFor(this), key, this), this, args);
  }
  for (const [name, value] of metadataOf(inherited)) setMetadata(forward, name, value);
  return Object.defineProperty(forward, "name", { value: Reflect.get(inherited, "name") });
}

/**
 * A method's `super` always starts at the prototype of its own class, but passes the receiver along. So each method and
 * accessor gets a getter there, which asks the receiver where lookup goes on. Only a host answers.
 */
function forwardMembers(link: object, owner: object, nextKey: symbol, skipped: readonly Key[]): void {
  const nextFor = (receiver: object): object =>
    (receiver as Record<symbol, (() => object) | undefined>)[nextKey]?.() ?? prototypeOf(link)!;
  for (const [key, descriptor] of chainOf(owner).flatMap(ownDescriptors)) {
    if (skipped.includes(key) || ("value" in descriptor && typeof descriptor.value !== "function")) continue;
    const inherited: unknown = findDescriptor(prototypeOf(link)!, key)?.value;
    if (typeof inherited === "function" && metadataOf(inherited).length > 0) {
      Object.defineProperty(link, key, methodDescriptor(forwardingMethod(inherited, key, nextFor)));
      continue;
    }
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
  forwardMembers(prototype, klass.prototype, nextKey, ["constructor", "__proto__"]);
  forwardMembers(link, klass, nextKey, [...FUNCTION_KEYS, "constructor", "__proto__"]);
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
