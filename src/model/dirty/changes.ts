import { generateFor } from "../../state/class-cache.js";
import type { PlainObject } from "../../support/plain-data.js";
import { silence } from "../../support/promises.js";
import { behindProxy, DRAFT_STATE } from "../../support/proxies.js";
import { recordCheckOf } from "../attributes/checks.js";
import { isUnchanged, snapshotOf } from "../attributes/content.js";
import { type Attribute, isDeferred, type Layout } from "../attributes/layout.js";
import {
  computeDefault,
  hasValue,
  originals,
  putAndRemember,
  readsRecord,
  unset,
  valueOf,
} from "../attributes/values.js";
import { tryOnPastValues } from "./past-default.js";

// A change is a difference from the original value, and no note made by a setter. So a copy, which has the values
// and no originals, reports what differs from the defaults, as a new record would.

export type Change = [was: unknown, now: unknown];

// Originals of an overwritten lazy default. Both show as `undefined`, and restoring has the default wait for a read again.
/** The default throws, so there was no value. */
const NONE = /* @__PURE__ */ Symbol();
/** There was a value that cannot be known, so even `undefined` is a change from it. */
const UNKNOWN = /* @__PURE__ */ Symbol();

/** Runs a default that the program itself has not asked for. If that gives a promise, nothing is there to await it. */
function unaskedDefault(record: object, attribute: Attribute, isTracked: boolean): unknown {
  const value = behindProxy(computeDefault(record, attribute, isTracked));
  silence(value);
  return value;
}

function presentDefault(record: object, attribute: Attribute): unknown {
  try {
    return unaskedDefault(record, attribute, false);
  } catch (error) {
    if (attribute.lazy) return NONE;
    throw error;
  }
}

/**
 * Whether the value that was `read` from a lazy default equals the `written` one only because something else in the record
 * has changed. That is not so for a default that gives another value on each run.
 */
export function comesFromChange(record: object, attribute: Attribute, read: unknown, written: unknown): boolean {
  if (!isUnchanged(attribute, read, written)) return false;
  const past = tryOnPastValues(record, attribute);
  return (
    (past.hasReadChange || past.hasReadUnknown) && isUnchanged(attribute, presentDefault(record, attribute), written)
  );
}

/** The original of an attribute that was written before anything had read its deferred default. */
function overwrittenDefault(record: object, attribute: Attribute): unknown {
  if (!readsRecord(attribute) || !hasValue(record, attribute)) return presentDefault(record, attribute);
  const written = behindProxy(valueOf(record, attribute, true));
  const past = tryOnPastValues(record, attribute);
  if (past.isUsable && (past.hasReadChange ? !isUnchanged(attribute, past.value, written) : past.isLikeRealRun))
    return past.value;
  const present = presentDefault(record, attribute);
  // The write is no change only if the default gives that value both then and now. Otherwise a save must not leave it out.
  const isSure = past.hasReadChange
    ? past.isUsable && !past.hasReadUnknown && isUnchanged(attribute, present, written)
    : !past.hasReadUnknown || !isUnchanged(attribute, present, written);
  return isSure || !attribute.lazy ? present : UNKNOWN;
}

/** What `originals` holds for a record. An operation reads it once, and hands it to the functions below. */
type Known = Readonly<Record<string, unknown>> | undefined;

function originalOf(record: object, attribute: Attribute, known: Known): unknown {
  if (known && Object.hasOwn(known, attribute.name)) return behindProxy(known[attribute.name]);
  if (typeof attribute.default !== "function") return attribute.default;
  // The default of another attribute may have read this one since `known` was read.
  const latest = originals.peek(record);
  if (latest !== known) return originalOf(record, attribute, latest);
  if (!isDeferred(attribute)) return unaskedDefault(record, attribute, true);
  const original = snapshotOf(attribute, overwrittenDefault(record, attribute));
  originals.note(record, { ...originals.peek(record), [attribute.name]: original });
  return original;
}

/** The change from an attribute's original to `value`, if it is one. The two values are not copied. */
export function changeTo(record: object, attribute: Attribute, value: unknown, known: Known): Change | undefined {
  const original = originalOf(record, attribute, known);
  if (original === UNKNOWN) return [undefined, behindProxy(value)];
  const was = original === NONE ? undefined : original;
  // Content is compared through Vue's proxy, so that an effect sees a later edit at any depth.
  const now = attribute.deep ? value : behindProxy(value);
  return isUnchanged(attribute, was, now) ? undefined : [was, now];
}

export function restore(record: object, attribute: Attribute): void {
  const original = originalOf(record, attribute, originals.read(record));
  if (original === NONE || original === UNKNOWN) unset(record, attribute);
  else putAndRemember(record, attribute, snapshotOf(attribute, original));
}

/** The value to compare. That of a deep attribute comes wrapped in any proxy that the record is behind, if it can be. */
function presentValue(record: object, attribute: Attribute): unknown {
  const stored = valueOf(record, attribute, true);
  const isWrappable = attribute.deep && Object.getOwnPropertyDescriptor(record, attribute.slot)?.writable;
  return isWrappable ? (record as PlainObject)[attribute.slot] : stored;
}

export function changeOf(
  record: object,
  attribute: Attribute,
  known: Known = originals.read(record),
): Change | undefined {
  // A default that nothing has read is no change, unless another value has been applied as the original.
  const isAtDefault = !hasValue(record, attribute) && !Object.hasOwn(known ?? {}, attribute.name);
  return isAtDefault ? undefined : changeTo(record, attribute, presentValue(record, attribute), known);
}

/** A change in the form in which to keep it or hand it out. */
export function snapshotOfChange(attribute: Attribute, change: Change): Change {
  return [snapshotOf(attribute, change[0]), snapshotOf(attribute, change[1])];
}

export function prepareChanges(layout: Layout): (record: object) => Record<string, Change> {
  const check = recordCheckOf(layout);
  const { prototype, attributes } = layout;

  function changesOf(record: object): Record<string, Change> {
    const changes: Record<string, Change> = {};
    const known = originals.read(record);
    for (const attribute of attributes.values()) {
      const change = changeOf(record, attribute, known);
      if (change) changes[attribute.name] = snapshotOfChange(attribute, change);
    }
    return changes;
  }

  // The same, for a record that has been loaded or saved. It settles two primitives, or one value, on the spot.
  const generated = generateFor<typeof changesOf>(prototype, (refer, quote) => {
    const comparisons = [...attributes.values()].map((attribute) => {
      const name = quote(attribute.name);
      if (attribute.deep) {
        return `if(change=${refer(changeOf)}(record,${refer(attribute)}))changes[${name}]=${refer(snapshotOfChange)}(${refer(attribute)},change);`;
      }
      return `was=known[${name}];now=record[${quote(attribute.slot)}];
        if(was===undefined||!${refer(Object.is)}(was,now)){
          change=${refer(isKnownPrimitive)}(was)&&${refer(isKnownPrimitive)}(now)?[was,now]:${refer(changeOf)}(record,${refer(attribute)});
          if(change)changes[${name}]=change}`;
    });
    return `record=>{${refer(check)}(record);
      const known=record[${refer(DRAFT_STATE)}]||!${refer(Object.hasOwn)}(record,${quote(originals.key)})?undefined:record[${quote(originals.key)}];
      if(known===undefined||${refer(originals)}.isKeptOutside(record))return ${refer(changesOf)}(record);
      const changes={};let was,now,change;${comparisons.join("")}return changes}`;
  });
  return generated ?? ((record) => (check(record), changesOf(record)));
}

/** `undefined` may stand for a value that is missing, and an object may be a date or have been wrapped by a proxy. */
function isKnownPrimitive(value: unknown): boolean {
  return value === null || typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}
