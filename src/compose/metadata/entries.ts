import type { Side } from "../../concern/definition.js";
import { contentKey } from "../../support/content-key.js";
import { type Class, entriesOf, isObject, type Key, ownValue, sourceOf } from "../../support/objects.js";
import { isPlainObject } from "../../support/plain-data.js";
import { metadataKey, metadataOf } from "../../support/reflect-metadata.js";
import { holderOf } from "../layers/members.js";

/** A place where a decorator records something about a class, so that it can be looked up on other classes too. */
export interface MetadataEntry {
  readonly side: Side;
  readonly key: unknown;
  /** What one class or prototype has there itself. */
  ownOn(this: void, holder: object): unknown;
}

export function reflectEntry(side: Side, key: unknown, property?: Key): MetadataEntry {
  return { side, key, ownOn: (holder) => new Map(metadataOf(holder, property)).get(key) };
}

/** An entry in the `context.metadata` of standard decorators. */
export function standardEntry(key: Key): MetadataEntry {
  return { side: "class", key, ownOn: (holder) => ownValue(ownValue(holder, metadataKey()) ?? {}, key) };
}

/** reflect-metadata cannot list the properties that have entries. These are all that the class has, or names in its source. */
export function possibleProperties(klass: Class, side: Side): (Key | undefined)[] {
  if (!("getOwnMetadataKeys" in Reflect)) return [];
  const words = sourceOf(klass).match(/[\w$]+/g) ?? [];
  return [...new Set([undefined, ...Reflect.ownKeys(holderOf(klass, side)), ...words])];
}

export function reflectEntriesOf(klass: Class, side: Side): MetadataEntry[] {
  return possibleProperties(klass, side).flatMap((property) =>
    metadataOf(holderOf(klass, side), property).map(([key]) => reflectEntry(side, key, property)),
  );
}

export function standardEntriesOf(klass: Class): MetadataEntry[] {
  return Reflect.ownKeys(ownValue(klass, metadataKey()) ?? {}).map(standardEntry);
}

/** The compiler writes these for each class anew, and never builds on a parent's. */
export function isDesignType({ key }: MetadataEntry): boolean {
  return typeof key === "string" && key.startsWith("design:");
}

/** The items of a list, the pairs of a dictionary, or else the value alone. */
function itemsOf(value: unknown): unknown[] {
  if (isObject(value) && Symbol.iterator in value) return Array.from(value as Iterable<unknown>);
  return isPlainObject(value) ? entriesOf(value) : [value];
}

/** What a reader of `above` no longer finds of the value `beneath`. */
export function lostItems(above: unknown, beneath: unknown): unknown[] {
  if (above === beneath) return [];
  const kept = new Set(itemsOf(above).map((item) => contentKey(item)));
  return itemsOf(beneath).filter((item) => !kept.has(contentKey(item)));
}
