import { insertLink } from "../compose/adoption.js";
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

// `fromClass` makes two changes to the class itself. It puts a link between the class and its parent, through which
// `super` can reach whatever comes next in a host. And it makes `instanceof` true for the instances of hosts.

/**
 * The properties that belong to each function itself. They are not static members, so they are neither copied nor
 * forwarded.
 */
export const FUNCTION_KEYS: readonly Key[] = ["length", "name", "prototype", "arguments", "caller", Symbol.hasInstance];

type NextFor = (receiver: unknown) => object;

/**
 * Whether a value is a method. A class that is kept in a static member is not: a forwarder could not stand in for it.
 */
function isMethod(value: unknown): value is Function {
  return typeof value === "function" && !hasClassSyntax(value) && Reflect.ownKeys(value.prototype ?? {}).length < 2;
}

function holdsData(descriptor: { value?: unknown }): boolean {
  return "value" in descriptor && !isMethod(descriptor.value);
}

/**
 * A method for the link, which passes each call on to whatever comes next for the receiver. It is a function with the
 * name and metadata of the inherited one, because sinon, MobX and NestJS would not accept a getter there.
 */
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

/**
 * For a class, and for its prototype: the link beneath it, and the accessors that `forwardFields` may put on that link.
 * There is one accessor for each field that the class reads as `super.field`.
 */
const fieldForwarders = new WeakMap<object, [link: object, forwarders: Map<Key, PropertyDescriptor>]>();

/**
 * Makes `super.field` reach a host's other classes, for each field that one of them has. `others` are those classes.
 * This is not done sooner, because code that merges the own fields of each parent sees a forwarded field twice.
 */
export function forwardFields(owner: object, others: readonly object[]): void {
  const [link, forwarders] = fieldForwarders.get(owner) ?? [];
  for (const [key, forwarder] of forwarders ?? [])
    if (others.some((other) => Object.hasOwn(other, key))) Reflect.defineProperty(link!, key, forwarder);
}

/**
 * Puts a forwarder on the link for each of the class's methods and accessors. In a copied method, `super` still starts
 * at this link, and not at the host's next class. So the forwarder asks the receiver where to go on. A host's instance
 * answers with its next class, and any other goes on to the real parent.
 */
function forwardMembers(link: object, klass: Class, owner: object, nextKey: symbol): void {
  const beneath = prototypeOf(link)!;
  const nextFor: NextFor = (receiver) =>
    (receiver as Record<symbol, (() => object) | undefined> | undefined)?.[nextKey]?.() ?? beneath;
  const skipped = ["constructor", "__proto__", ...(owner === klass ? FUNCTION_KEYS : [])];
  const afterSuper = new Set(sourceOf(klass).match(/(?<=\bsuper\.)[\w$]+|(?<=\bsuper)\[/g));
  const isAskedFor = (key: Key): boolean => afterSuper.has(key as string) || afterSuper.has("[");
  // The members that the class and its ancestors define. Those of `Object.prototype` and `Function.prototype` are left
  // out, since a forwarding method for one would look like a member of the class.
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
    // The class may test for a method that its parent lacks, as in `super.save ? … : …`. That needs a getter, which can
    // give `undefined`.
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
  // The link needs a name, since TypeORM and MikroORM stop walking a class's parents at one that has none.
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
  // A subclass inherits this method. The test of `this` keeps a host of the parent from counting as an instance of the
  // subclass.
  function hasInstance(this: unknown, value: unknown): boolean {
    return ordinary.call(this, value) || (this === klass && hasMark(value, mark));
  }
  Object.defineProperty(klass, Symbol.hasInstance, methodDescriptor(hasInstance));
}

/** For each class that has been linked, the key under which each of its hosts says which prototype comes next. */
const nextKeys = new WeakMap<Class, symbol>();

export function isLinked(klass: Class): boolean {
  return nextKeys.has(klass);
}

/**
 * Makes the two changes to a class, unless they have been made. Returns its key from `nextKeys`. `mark` is the symbol
 * by which `instanceof` recognizes the hosts of the class's concern.
 */
export function linkClass(analysis: Analysis, mark: symbol): symbol {
  const { klass } = analysis;
  if (!isLinked(klass)) {
    nextKeys.set(klass, internalKey("next"));
    // An ES5 constructor function has no `super`, so it needs no link.
    if (hasClassSyntax(klass)) insertForwarders(analysis, nextKeys.get(klass)!);
    teachInstanceOf(klass, mark);
  }
  return nextKeys.get(klass)!;
}
