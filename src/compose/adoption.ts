import { findDefinition } from "../concern/registry.js";
import { onRollback, withoutRollback } from "../state/transaction.js";
import { type Class, prototypeOf } from "../support/objects.js";
import { relink } from "./layers/relink.js";
import { copiedTo, forwarders } from "./plan/layer.js";
import { layersOf, nearestRealClass } from "./plan/lookup.js";

// What `fromClass` needs from this folder to adopt an existing class as a concern, beyond what `shipped.ts` offers.

/** Whether a class has concerns, on either side, beside those that it inherits from an ordinary class, or is a part class. */
export function hasOwnConcerns(klass: Class): boolean {
  const Parent = nearestRealClass(prototypeOf(klass.prototype)) ?? Object;
  const countOn = (each: Class): number => layersOf(each.prototype).length + layersOf(each).length;
  return countOn(klass) > countOn(Parent) || !!findDefinition(klass);
}

/** Notes that a host has copies of a class's members, and so would miss any concern that the class got later. */
export function noteCopied({ prototype }: Class, host: string): void {
  if (copiedTo.has(prototype)) return;
  copiedTo.set(prototype, host);
  onRollback(() => copiedTo.delete(prototype));
}

/** Puts a link beneath a class for good. The inspect tools and `ancestors` pass over it. */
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
