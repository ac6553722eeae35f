import { insertLink } from "../compose/shipped.js";
import { hasMark } from "../concern/registry.js";
import { nameOf } from "../support/describe.js";
import { internalKey } from "../support/internal-keys.js";
import {
  chainOf,
  type Class,
  findDescriptor,
  hasClassSyntax,
  type Key,
  methodDescriptor,
  prototypeOf,
  sourceOf,
} from "../support/objects.js";
import { metadataOf, setMetadata } from "../support/reflect-metadata.js";
import type { Analysis } from "./analysis.js";
import { superLink } from "./construction.js";

// The two changes that `fromClass` makes to the class itself. It gets a link beneath it, through which `super` reaches
// what comes next in a host. And `instanceof` learns of the hosts.

/** What a function has of its own, and a class that inherits from it does not get. */
export const FUNCTION_KEYS: readonly Key[] = ["length", "name", "prototype", "arguments", "caller", Symbol.hasInstance];

type NextFor = (receiver: unknown) => object;

/** A static member may hold a class, which has to stay the very same function. */
function isMethod(value: unknown): value is Function {
  return typeof value === "function" && !hasClassSyntax(value) && Reflect.ownKeys(value.prototype ?? {}).length < 2;
}

function holdsData(descriptor: { value?: unknown }): boolean {
  return "value" in descriptor && !isMethod(descriptor.value);
}

/** Stands in front of a method and passes for it: sinon, MobX and NestJS look for a function there, and not a getter. */
function forwardingMethod(inherited: Function | undefined, key: Key, nextFor: NextFor): Function {
  function forward(this: unknown, ...args: unknown[]): unknown {
    const next: unknown = Reflect.get(nextFor(this), key, this);
    return inherited || next ? Reflect.apply(next as Function, this, args) : undefined;
  }
  if (!inherited) return forward;
  for (const [name, value] of metadataOf(inherited)) setMetadata(forward, name, value);
  for (const own of ["name", "length"]) Reflect.deleteProperty(forward, own);
  return Object.setPrototypeOf(forward, inherited) as Function;
}

function forwardingAccessor(key: Key, nextFor: NextFor): PropertyDescriptor {
  return {
    get(this: unknown): unknown {
      return Reflect.get(nextFor(this), key, this);
    },
    set(this: unknown, value: unknown) {
      if (!Reflect.set(nextFor(this), key, value, this)) throw new TypeError(`Cannot assign to ${String(key)}`);
    },
  };
}

/** For a class and for its prototype: its link, and the forwarders of the fields that it reads through `super`. */
const fieldForwarders = new WeakMap<object, [link: object, forwarders: Map<Key, PropertyDescriptor>]>();

/**
 * A field gets its forwarder only once a host has that field in one of the `others`, the links that the class does not
 * inherit from. Code that merges each parent's own fields sees a forwarded one twice.
 */
export function forwardFields(owner: object, others: readonly object[]): void {
  const [link, forwarders] = fieldForwarders.get(owner) ?? [];
  for (const [key, forwarder] of forwarders ?? [])
    if (others.some((other) => Object.hasOwn(other, key))) Reflect.defineProperty(link!, key, forwarder);
}

/**
 * A method's `super` always starts at the prototype of its own class, but passes the receiver along. So each method and
 * accessor gets a forwarder there, which asks the receiver where lookup goes on. Only a host answers.
 */
function forwardMembers(link: object, klass: Class, owner: object, nextKey: symbol): void {
  const beneath = prototypeOf(link)!;
  const nextFor: NextFor = (receiver) =>
    (receiver as Record<symbol, (() => object) | undefined> | undefined)?.[nextKey]?.() ?? beneath;
  const skipped = ["constructor", "__proto__", ...(owner === klass ? FUNCTION_KEYS : [])];
  const afterSuper = new Set(sourceOf(klass).match(/(?<=\bsuper\.)[\w$]+|(?<=\bsuper)\[/g));
  const isAskedFor = (key: Key): boolean => afterSuper.has(key as string) || afterSuper.has("[");
  // As a method, what every object or function inherits would seem to be a member of the class.
  const written = new Set(
    chainOf(owner)
      .filter((holder) => holder !== Function.prototype && prototypeOf(holder))
      .flatMap(Reflect.ownKeys),
  );

  const ofFields = new Map<Key, PropertyDescriptor>();
  fieldForwarders.set(owner, [link, ofFields]);
  for (const key of new Set(chainOf(owner).flatMap(Reflect.ownKeys))) {
    if (skipped.includes(key) || !(written.has(key) || isAskedFor(key))) continue;
    const inherited = findDescriptor(beneath, key) as PropertyDescriptor | undefined;
    const member = inherited ?? Object.getOwnPropertyDescriptor(owner, key)!;
    const flags = { enumerable: !!inherited?.enumerable, configurable: true };
    if (holdsData(member)) {
      if (isAskedFor(key) || !holdsData(findDescriptor(owner, key)!))
        ofFields.set(key, { ...forwardingAccessor(key, nextFor), ...flags });
      continue;
    }
    // The class may test for a method that its own parent lacks, as in `super.save ? … : …`. Only a getter can say "none".
    const isAccessor = !("value" in member) || !written.has(key) || (!inherited && isAskedFor(key));
    Object.defineProperty(link, key, {
      ...(isAccessor
        ? forwardingAccessor(key, nextFor)
        : methodDescriptor(forwardingMethod(inherited?.value, key, nextFor))),
      ...flags,
    });
  }
}

function staticLink(analysis: Analysis): object {
  const Parent = prototypeOf(analysis.klass) as Class;
  if (Parent === Function.prototype) return Object.create(Parent) as object;
  const link = analysis.way === "super" ? superLink(analysis, Parent) : class extends Parent {};
  // TypeORM and MikroORM end their walk up a class's parents at one that has no name.
  return Object.defineProperty(link, "name", { value: `${nameOf(analysis.klass)}~` });
}

function insertForwarders(analysis: Analysis, nextKey: symbol): void {
  const { klass } = analysis;
  const link = staticLink(analysis);
  const prototype = Object.create(prototypeOf(klass.prototype)) as object;
  forwardMembers(prototype, klass, klass.prototype, nextKey);
  forwardMembers(link, klass, klass, nextKey);
  insertLink(klass, link, prototype);
}

function teachInstanceOf(klass: Class, mark: symbol): void {
  const ordinary = klass[Symbol.hasInstance] as (this: unknown, value: unknown) => boolean;
  // Subclasses inherit this method, and a host of their parent is none of theirs.
  function hasInstance(this: unknown, value: unknown): boolean {
    return ordinary.call(this, value) || (this === klass && hasMark(value, mark));
  }
  Object.defineProperty(klass, Symbol.hasInstance, methodDescriptor(hasInstance));
}

/** For each class that has been changed, the key under which a host says where lookup goes on. */
const nextKeys = new WeakMap<Class, symbol>();

export function isLinked(klass: Class): boolean {
  return nextKeys.has(klass);
}

/** Changes a class, unless that has been done, and gives its key. `mark` is that of its concern. */
export function linkClass(analysis: Analysis, mark: symbol): symbol {
  const { klass } = analysis;
  if (!isLinked(klass)) {
    nextKeys.set(klass, internalKey("next"));
    // A constructor function names its parent outright and has no `super`, so it needs no link.
    if (hasClassSyntax(klass)) insertForwarders(analysis, nextKeys.get(klass)!);
    teachInstanceOf(klass, mark);
  }
  return nextKeys.get(klass)!;
}
