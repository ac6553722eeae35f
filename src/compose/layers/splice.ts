import { chainOf, type Class, isClass, methodDescriptor, prototypeOf } from "../../support/objects.js";
import { emptySubclass } from "./class-stack.js";
import { relink } from "./relink.js";

/** For each class made by `classBeneath`, the target that it was made for. */
const splicedFor = new WeakMap<object, object>();

/** Whether a class had a parent class before any concern went beneath it. */
export function hasParentClass(klass: Class): boolean {
  const chain = chainOf(klass);
  return isClass(chain[chain.findLastIndex((link) => link === klass || splicedFor.get(link) === klass) + 1]);
}

/** An empty class that inherits statics as `target` does, ready to go between it and its parent. */
export function classBeneath(target: object, name: string): Class {
  const parent = prototypeOf(target);
  const link = emptySubclass(isClass(parent) ? parent : undefined, name);
  splicedFor.set(link, target);
  return Object.setPrototypeOf(link, parent) as Class;
}

/** The same, with a prototype that is ready to go beneath the class's own. */
export function linkBeneath(klass: Class, name: string): Class {
  const link = classBeneath(klass, name);
  // The chain of classes and the chain of prototypes can differ: ES5 code often links only the prototypes, and
  // `extend` on a class only the statics.
  Object.setPrototypeOf(link.prototype, prototypeOf(klass.prototype));
  return link;
}

/** Makes `top` the parent of `klass`, on both sides. */
export function spliceIn(klass: Class, top: Class): void {
  // After `Legacy.prototype = { … }` there is no own `constructor`, and instances would find ours.
  if (!Object.hasOwn(klass.prototype, "constructor")) {
    Object.defineProperty(top.prototype, "constructor", methodDescriptor(klass));
  }
  relink(klass.prototype, top.prototype);
  relink(klass, top);
}

/** Takes the links from `top` down to `bottom` out of the chain that starts at `head`. */
export function spliceOut(head: object, top: object, bottom: object): void {
  const above = chainOf(head).find((link) => prototypeOf(link) === top);
  if (above) relink(above, prototypeOf(bottom));
}
