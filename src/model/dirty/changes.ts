import { generateFor } from "../../state/class-cache.js";
import { isObject } from "../../support/objects.js";
import { silence } from "../../support/promises.js";
import { behindProxy, DRAFT_STATE, isUntouchedDraftOf } from "../../support/proxies.js";
import { recordCheckOf } from "../attributes/checks.js";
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

/** By its tag, since a test runner may have another realm's `Date`. */
function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

function isSameValue(was: unknown, now: unknown): boolean {
  if (!isObject(was) || !isObject(now) || was === now) return Object.is(was, now);
  return isDate(was) && isDate(now) ? Object.is(was.getTime(), now.getTime()) : isUntouchedDraftOf(now, was);
}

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
  if (!isSameValue(read, written)) return false;
  const past = tryOnPastValues(record, attribute);
  return (past.hasReadChange || past.hasReadUnknown) && isSameValue(presentDefault(record, attribute), written);
}

/** The original of an attribute that was written before anything had read its deferred default. */
function overwrittenDefault(record: object, attribute: Attribute): unknown {
  if (!readsRecord(attribute) || !hasValue(record, attribute)) return presentDefault(record, attribute);
  const written = behindProxy(valueOf(record, attribute, true));
  const past = tryOnPastValues(record, attribute);
  if (past.isUsable && (past.hasReadChange ? !isSameValue(past.value, written) : past.isLikeRealRun)) return past.value;
  const present = presentDefault(record, attribute);
  // The write is no change only if the default gives that value both then and now. Otherwise a save must not leave it out.
  const isSure = past.hasReadChange
    ? past.isUsable && !past.hasReadUnknown && isSameValue(present, written)
    : !past.hasReadUnknown || !isSameValue(present, written);
  return isSure || !attribute.lazy ? present : UNKNOWN;
}

function originalOf(record: object, attribute: Attribute): unknown {
  const known = originals.read(record);
  if (known && Object.hasOwn(known, attribute.name)) return behindProxy(known[attribute.name]);
  if (typeof attribute.default !== "function") return attribute.default;
  if (!isDeferred(attribute)) return unaskedDefault(record, attribute, true);
  const original = overwrittenDefault(record, attribute);
  originals.note(record, { ...originals.peek(record), [attribute.name]: original });
  return original;
}

export function changeTo(record: object, attribute: Attribute, value: unknown): Change | undefined {
  const original = originalOf(record, attribute);
  const [was, now] = [original === NONE ? undefined : original, behindProxy(value)];
  if (was === UNKNOWN) return [undefined, now];
  return isSameValue(was, now) ? undefined : [was, now];
}

export function restore(record: object, attribute: Attribute): void {
  const original = originalOf(record, attribute);
  if (original === NONE || original === UNKNOWN) unset(record, attribute);
  else putAndRemember(record, attribute, original);
}

export function changeOf(record: object, attribute: Attribute): Change | undefined {
  // A default that nothing has read is no change, unless another value has been applied as the original.
  const isAtDefault = !hasValue(record, attribute) && !Object.hasOwn(originals.read(record) ?? {}, attribute.name);
  return isAtDefault ? undefined : changeTo(record, attribute, valueOf(record, attribute, true));
}

export function prepareChanges(layout: Layout): (record: object) => Record<string, Change> {
  const check = recordCheckOf(layout);
  const { prototype, attributes } = layout;

  function changesOf(record: object): Record<string, Change> {
    const changes: Record<string, Change> = {};
    for (const attribute of attributes.values()) {
      const change = changeOf(record, attribute);
      if (change) changes[attribute.name] = change;
    }
    return changes;
  }

  // The same, for a record that has been loaded or saved. It settles two primitives, or one value, on the spot.
  const generated = generateFor<typeof changesOf>(prototype, (refer, quote) => {
    const comparisons = [...attributes.values()].map((attribute) => {
      const name = quote(attribute.name);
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
