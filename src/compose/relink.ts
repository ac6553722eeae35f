import { prototypeOf } from "../support/objects.js";
import { changed } from "../support/revision.js";
import { onRollback } from "../support/transaction.js";

const followers = new WeakMap<object, object[]>();

/** A new object that inherits from whatever `leader` inherits from, now and after any `relink`. */
export function followerOf(leader: object): object {
  const follower = Object.create(prototypeOf(leader)) as object;
  followers.set(leader, [...(followers.get(leader) ?? []), follower]);
  return follower;
}

/** Changes what comes after `object` in lookup, in a way that a rollback takes back. */
export function relink(object: object, next: object | null): void {
  const previous = prototypeOf(object);
  const point = (to: object | null): void => {
    for (const each of [object, ...(followers.get(object) ?? [])]) Reflect.setPrototypeOf(each, to);
  };
  changed(object);
  onRollback(() => point(previous));
  point(next);
}
