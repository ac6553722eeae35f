import { initialValue } from "../../concern/definition.js";
import { silence } from "../../support/promises.js";
import { behindProxy } from "../../support/proxies.js";
import { isUnchanged, snapshotOf } from "../attributes/content.js";
import type { Attribute } from "../attributes/layout.js";
import { keepOriginals, originals } from "../attributes/originals.js";
import { hasValue, put, valueOf, valuesOutside } from "../attributes/values.js";
import { readsRecord, tryOnPastValues } from "./past-default.js";

// The original of a lazy attribute is its default, which does not exist until something reads it. If the program reads it
// first, that value is noted. If the program writes first, this file works out what a read would have given.

/** Stands for the original of an overwritten default that throws, so that there was no value. It shows as `undefined`. */
export const NO_VALUE: symbol = /* @__PURE__ */ Symbol();
/** Stands for an original that cannot be worked out. It shows as `undefined`, but even `undefined` is a change from it. */
export const UNKNOWN_VALUE: symbol = /* @__PURE__ */ Symbol();

/**
 * For an object of originals that was made by the first read of a lazy attribute, the name of that attribute. Any later
 * change replaces the object, so an entry here also says that nothing has happened since that read.
 */
const firstReads = new WeakMap<object, string>();

/** Runs a default function, and notes its value as the original unless the record has one already. */
export function noteDefault(record: object, attribute: Attribute): unknown {
  const value = initialValue(attribute.default, record);
  originals.note(record, { [attribute.name]: snapshotOf(attribute, value), ...originals.peek(record) });
  return value;
}

/** `noteDefault`, for a read of the attribute. It also notes what `beforeLazyWrite` needs to know of that read. */
export function readDefault(record: object, attribute: Attribute): unknown {
  const isFirst = readsRecord(attribute) && !Object.hasOwn(originals.peek(record) ?? {}, attribute.name);
  const value = noteDefault(record, attribute);
  if (isFirst && behindProxy(record) === record) firstReads.set(originals.peek(record)!, attribute.name);
  return value;
}

/** Takes the value of a default that the program itself has not asked for. If it is a promise, nothing will await it. */
export function unasked(value: unknown): unknown {
  const unwrapped = behindProxy(value);
  silence(unwrapped);
  return unwrapped;
}

/** What a default gives for the record as it is now. */
function presentDefault(record: object, attribute: Attribute): unknown {
  try {
    return unasked(initialValue(attribute.default, record));
  } catch (error) {
    if (attribute.lazy) return NO_VALUE;
    throw error;
  }
}

/** Makes a lazy default wait for its first read again. After `Object.seal` a record cannot lose the slot, and gets `undefined` in it. */
export function unset(record: object, attribute: Attribute): void {
  valuesOutside.get(record)?.delete(attribute.slot);
  if (!Reflect.deleteProperty(record, attribute.slot)) put(record, attribute, undefined);
  keepOriginals(record, (name) => name !== attribute.name);
}

/**
 * Takes back the read that Vue makes just before it writes a property, if that read would hide the write.
 *
 * Say that `slug` defaults to the title in lower case, and the program sets `title = "New"` and then `slug = "new"`. Vue's
 * read runs the default, and makes "new" the original. Neither Vue nor `Dirty` would then see a change to `slug`.
 */
export function beforeLazyWrite(proxy: object, attribute: Attribute, written: unknown): void {
  const record = behindProxy(proxy) as object;
  const known = record === proxy ? undefined : originals.peek(record);
  if (!known || firstReads.get(known) !== attribute.name) return;
  if (!isUnchanged(attribute, known[attribute.name], written)) return;
  const past = tryOnPastValues(record, attribute);
  if (!past.hasReadChange && !past.hasReadUnknown) return;
  // If the default gives another value on each run, the program itself must have read this one, and so the read stands.
  if (isUnchanged(attribute, presentDefault(record, attribute), written)) unset(record, attribute);
}

/** The original of an attribute that was written before anything had read its default. */
export function overwrittenDefault(record: object, attribute: Attribute): unknown {
  if (!readsRecord(attribute) || !hasValue(record, attribute)) return presentDefault(record, attribute);
  const written = behindProxy(valueOf(record, attribute));
  const past = tryOnPastValues(record, attribute);
  // A trial that shows a change is enough. To call the write no change, the default has to run on the record as well.
  if (past.isUsable && (past.hasReadChange || past.isLikeRealRun) && !isUnchanged(attribute, past.value, written))
    return past.value;
  const present = presentDefault(record, attribute);
  // The write is no change only if the default gives that value both then and now. Otherwise a save must not leave it out.
  const isSure = past.hasReadChange
    ? past.isUsable && !past.hasReadUnknown && isUnchanged(attribute, present, written)
    : !past.hasReadUnknown || !isUnchanged(attribute, present, written);
  return isSure || !attribute.lazy ? present : UNKNOWN_VALUE;
}
