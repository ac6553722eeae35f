import { changed } from "../../state/revision.js";
import { onRollback } from "../../state/transaction.js";
import { type Class, isClass, isObject, ownValue, prototypeOf } from "../../support/objects.js";
import { metadataKey } from "../../support/reflect-metadata.js";

const followers = new WeakMap<object, object[]>();

/** A new object that inherits from whatever `leader` inherits from, now and after any `relink`. */
export function followerOf(leader: object): object {
  const follower = Object.create(prototypeOf(leader)) as object;
  followers.set(leader, [...(followers.get(leader) ?? []), follower]);
  return follower;
}

/**
 * Works around a slow path in V8. An object that has just become a prototype stays in a slow mode until something reads
 * through it, and a constructor that runs before then is some thirty times slower for good. Starting a `for…in` counts
 * as such a read.
 */
export function restoreSpeed(klass: Class): void {
  for (const object of [klass, klass.prototype]) for (const _ in Object.create(object)) break;
}

/**
 * Sets the prototype of `object`, and of its followers, such that a rollback undoes it. It does not expire any cache;
 * `relink` does.
 */
export function pointAt(object: object, next: object | null): void {
  const previous = prototypeOf(object);
  const point = (to: object | null): void => {
    for (const each of [object, ...(followers.get(object) ?? [])]) Reflect.setPrototypeOf(each, to);
  };
  onRollback(() => point(previous));
  point(next);
}

/** Like `pointAt`, but also expires the caches that depend on `object`. */
export function relink(object: object, next: object | null): void {
  changed(object);
  pointAt(object, next);
  if (isClass(object)) restoreSpeed(object);
}

/**
 * Makes a class's `Symbol.metadata` inherit from that of its new parent. Standard decorators set up that inheritance
 * only once, when the class is defined.
 */
export function inheritMetadata(klass: Class): void {
  const key = metadataKey();
  const own = ownValue(klass, key);
  const inherited: unknown = Reflect.get(prototypeOf(klass)!, key);
  if (isObject(own) && isObject(inherited) && prototypeOf(own) !== inherited) relink(own, inherited);
}
