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
 * V8 leaves a new prototype in a slow mode until something reads through it, and a constructor that
 * assigns meanwhile is some thirty times slower, for good. Starting a `for…in` counts as such a read.
 */
export function restoreSpeed(klass: Class): void {
  for (const object of [klass, klass.prototype]) for (const _ in Object.create(object)) break;
}

/** Changes what comes after `object` in lookup, in a way that a rollback takes back. It expires no cache. */
export function pointAt(object: object, next: object | null): void {
  const previous = prototypeOf(object);
  const point = (to: object | null): void => {
    for (const each of [object, ...(followers.get(object) ?? [])]) Reflect.setPrototypeOf(each, to);
  };
  onRollback(() => point(previous));
  point(next);
}

/** `pointAt`, for an object that caches may depend on. */
export function relink(object: object, next: object | null): void {
  changed(object);
  pointAt(object, next);
  if (isClass(object)) restoreSpeed(object);
}

/** Standard decorators chain a class's metadata to its parent's when it is defined. This follows a new parent. */
export function inheritMetadata(klass: Class): void {
  const key = metadataKey();
  const own = ownValue(klass, key);
  const inherited: unknown = Reflect.get(prototypeOf(klass)!, key);
  if (isObject(own) && isObject(inherited) && prototypeOf(own) !== inherited) relink(own, inherited);
}
