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

/** Makes an empty class with the same parent as `target`, to be put between the two. */
export function classBeneath(target: object, name: string): Class {
  const parent = prototypeOf(target);
  const link = emptySubclass(isClass(parent) ? parent : undefined, name);
  splicedFor.set(link, target);
  return Object.setPrototypeOf(link, parent) as Class;
}

/** Like `classBeneath`, and the new class's prototype also has the same parent as the prototype of `klass`. */
export function linkBeneath(klass: Class, name: string): Class {
  const link = classBeneath(klass, name);
  // A class's parent and its prototype's parent need not match. ES5 code often links only the prototypes, and `extend`
  // on a class changes only the static side.
  Object.setPrototypeOf(link.prototype, prototypeOf(klass.prototype));
  return link;
}

/** Makes `top` the parent of `klass`, and its prototype the parent of the prototype of `klass`. */
export function spliceIn(klass: Class, top: Class): void {
  // After `Legacy.prototype = { … }` the prototype has no `constructor` of its own, so `instance.constructor` would
  // find our class. Point ours at the user's class.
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
