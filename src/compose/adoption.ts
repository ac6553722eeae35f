import { findDefinition } from "../concern/registry.js";
import { onRollback, withoutRollback } from "../state/transaction.js";
import { type Class, prototypeOf } from "../support/objects.js";
import { relink } from "./layers/relink.js";
import { copiedTo, forwarders } from "./plan/layer.js";
import { layersOf, nearestRealClass } from "./plan/lookup.js";

// What `fromClass` needs from this folder to adopt an existing class as a concern, beyond what `shipped.ts` offers.

/**
 * True if a class has concerns of its own, such as `class A extends mix(B) {}`, or is a part class. Concerns that it
 * only inherits from an ordinary parent class do not count.
 */
export function hasOwnConcerns(klass: Class): boolean {
  const Parent = nearestRealClass(prototypeOf(klass.prototype)) ?? Object;
  const countOn = (each: Class): number => layersOf(each.prototype).length + layersOf(each).length;
  return countOn(klass) > countOn(Parent) || !!findDefinition(klass);
}

/**
 * Records that a host has been given copies of this class's members. The copies would miss any concern that the class
 * got later, so `checkUncopied` refuses that.
 */
export function noteCopied({ prototype }: Class, host: string): void {
  if (copiedTo.has(prototype)) return;
  copiedTo.set(prototype, host);
  onRollback(() => copiedTo.delete(prototype));
}

/**
 * Makes `statics` and `prototype` the new parents of a class and of its prototype. A rollback does not undo this, and
 * `ancestors` and the inspect tools do not show them.
 */
export function insertLink(klass: Class, statics: object, prototype: object): void {
  forwarders.add(statics).add(prototype);
  withoutRollback(() => {
    relink(klass.prototype, prototype);
    relink(klass, statics);
  });
}

export { holderOf } from "./layers/members.js";
export {
  isDesignType,
  lostItems,
  type MetadataEntry,
  possibleProperties,
  reflectEntriesOf,
  reflectEntry,
  standardEntriesOf,
} from "./metadata/entries.js";
export { layerOwning, ownerNameOf } from "./plan/lookup.js";
