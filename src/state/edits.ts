import { type Key, ownDescriptors } from "../support/objects.js";
import { changed } from "./revision.js";
import { onRollback } from "./transaction.js";

function put(object: object, key: Key, descriptor: PropertyDescriptor | undefined): void {
  // `Reflect` returns false where `Object` would throw. A rollback must finish even if a hook has frozen the object.
  if (descriptor) Reflect.defineProperty(object, key, descriptor);
  else Reflect.deleteProperty(object, key);
}

/** Defines a property, or deletes it given no descriptor, in a way that a rollback takes back. */
export function editProperty(object: object, key: Key, descriptor?: PropertyDescriptor): void {
  const previous = Object.getOwnPropertyDescriptor(object, key);
  changed(object);
  onRollback(() => put(object, key, previous));
  put(object, key, descriptor);
}

/** Remembers an object's own properties, so that a rollback can undo whatever a hook does to them. */
export function snapshotProperties(object: object): void {
  const before = new Map(ownDescriptors(object));
  onRollback(() => {
    for (const key of [...Reflect.ownKeys(object), ...before.keys()]) put(object, key, before.get(key));
  });
}

/** Adds to a list in a way that a rollback takes back. */
export function addItem<Item>(list: Item[], item: Item): void {
  list.push(item);
  onRollback(() => list.pop());
}

/** Removes from a list in a way that a rollback takes back. */
export function removeItem<Item>(list: Item[], item: Item): void {
  const index = list.indexOf(item);
  list.splice(index, 1);
  onRollback(() => list.splice(index, 0, item));
}
