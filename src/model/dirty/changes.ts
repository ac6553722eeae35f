import { generateFor } from "../../state/class-cache.js";
import type { PlainObject } from "../../support/plain-data.js";
import { behindProxy, DRAFT_STATE } from "../../support/proxies.js";
import { recordCheckOf } from "../attributes/checks.js";
import { isUnchanged, snapshotOf } from "../attributes/content.js";
import { remember } from "../attributes/history.js";
import { type Attribute, isDeferred, type Layout } from "../attributes/layout.js";
import { type Originals, originals } from "../attributes/originals.js";
import { hasValue, put, valueOf } from "../attributes/values.js";
import { NO_VALUE, noteDefault, overwrittenDefault, unasked, UNKNOWN_VALUE, unset } from "./lazy-originals.js";

// A change is worked out by comparing an attribute's value with its original. Setters record nothing. So a copy of a
// record, which has the values but no originals, reports what differs from the defaults, as a new record would.

export type Change = [was: unknown, now: unknown];

/** A record's originals, if it has any. An operation reads them once, and passes them to the functions below. */
type Known = Originals | undefined;

function originalOf(record: object, attribute: Attribute, known: Known): unknown {
  // The original of a deep attribute is our own copy, so there is no proxy to unwrap.
  if (known && Object.hasOwn(known, attribute.name))
    return attribute.deep ? known[attribute.name] : behindProxy(known[attribute.name]);
  if (typeof attribute.default !== "function") return attribute.default;
  // Running another attribute's default may have added this original since `known` was read, so look again.
  const latest = originals.peek(record);
  if (latest !== known) return originalOf(record, attribute, latest);
  if (!isDeferred(attribute)) return unasked(noteDefault(record, attribute));
  const original = snapshotOf(attribute, overwrittenDefault(record, attribute));
  originals.note(record, { ...originals.peek(record), [attribute.name]: original });
  return original;
}

/** Returns `[original, value]` if `value` differs from the attribute's original. Neither value is copied. */
export function changeTo(record: object, attribute: Attribute, value: unknown, known: Known): Change | undefined {
  const original = originalOf(record, attribute, known);
  if (original === UNKNOWN_VALUE) return [undefined, behindProxy(value)];
  const was = original === NO_VALUE ? undefined : original;
  // A deep value stays wrapped in Vue's proxy while it is compared, so that Vue tracks every nested key and reruns the
  // effect after an edit.
  const now = attribute.deep ? value : behindProxy(value);
  return isUnchanged(attribute, was, now) ? undefined : [was, now];
}

export function restore(record: object, attribute: Attribute): void {
  const original = originalOf(record, attribute, originals.read(record));
  if (original === NO_VALUE || original === UNKNOWN_VALUE) return unset(record, attribute);
  const value = snapshotOf(attribute, original);
  put(record, attribute, value);
  if (attribute.history) remember(record, attribute.name, value);
}

/**
 * The attribute's value now, for comparing with its original. A deep attribute is read as a normal property, so that on
 * a reactive record the value comes wrapped in the proxy. A frozen record's value cannot be wrapped.
 */
function presentValue(record: object, attribute: Attribute): unknown {
  const stored = valueOf(record, attribute);
  const isWrappable = attribute.deep && Object.getOwnPropertyDescriptor(record, attribute.slot)?.writable;
  return isWrappable ? (record as PlainObject)[attribute.slot] : stored;
}

export function changeOf(
  record: object,
  attribute: Attribute,
  known: Known = originals.read(record),
): Change | undefined {
  // An attribute with no value and no original is still at its unread default, so it has not changed.
  const isAtDefault = !hasValue(record, attribute) && !Object.hasOwn(known ?? {}, attribute.name);
  return isAtDefault ? undefined : changeTo(record, attribute, presentValue(record, attribute), known);
}

/** Copies the two values of a change if the attribute is deep, so that a later edit cannot alter the change. */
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

  // The generated twin of `changesOf`, for a record that has originals. It compares primitives inline, and calls
  // `changeOf` only for other values.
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
      const known=record[${refer(DRAFT_STATE)}]||!${refer(Reflect.get(Object.prototype, "hasOwnProperty"))}.call(record,${quote(originals.key)})?undefined:record[${quote(originals.key)}];
      if(known===undefined||${refer(originals)}.isKeptOutside(record))return ${refer(changesOf)}(record);
      const changes={};let was,now,change;${comparisons.join("")}return changes}`;
  });
  function general(record: object): Record<string, Change> {
    check(record);
    return changesOf(record);
  }
  return generated ?? general;
}

/**
 * True for a value that can be compared with `Object.is` alone. `undefined` does not count, since it may mean that the
 * value is missing. Nor does an object, which may be a date or be wrapped in a proxy.
 */
function isKnownPrimitive(value: unknown): boolean {
  return value === null || typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}
