import { generateFor } from "../../state/class-cache.js";
import { DRAFT_STATE, isUntouchedDraftOf } from "../../support/drafts.js";
import { isObject } from "../../support/objects.js";
import { checkLayout } from "../attributes/checks.js";
import type { Attribute, Layout } from "../attributes/layout.js";
import { computeDefault, hasValue, originals, valueOf } from "../attributes/values.js";

// A change is a difference from the original value, and no note made by a setter. So a copy, which has the values
// and no originals, reports what differs from the defaults, as a new record would.

export type Change = [was: unknown, now: unknown];

/** The original of an attribute that was given a value before anything had read its lazy default. */
export const NEVER_READ: unique symbol = /* @__PURE__ */ Symbol();

/** By its tag, since a test runner may have another realm's `Date`. */
function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

function isSameValue(was: unknown, now: unknown): boolean {
  if (Object.is(was, now)) return true;
  if (!isObject(was) || !isObject(now)) return false;
  return isDate(was) && isDate(now) ? Object.is(was.getTime(), now.getTime()) : isUntouchedDraftOf(now, was);
}

/** A lazy default is not run to find out: it may be costly, throw, or by now give the new value. */
export function originalOf(record: object, attribute: Attribute): unknown {
  const known = originals.read(record);
  if (known && Object.hasOwn(known, attribute.name)) return known[attribute.name];
  if (typeof attribute.default !== "function") return attribute.default;
  return attribute.lazy ? NEVER_READ : computeDefault(record, attribute, true);
}

export function changeTo(record: object, attribute: Attribute, now: unknown): Change | undefined {
  const was = originalOf(record, attribute);
  return isSameValue(was, now) ? undefined : [was === NEVER_READ ? undefined : was, now];
}

export function changeOf(record: object, attribute: Attribute): Change | undefined {
  return hasValue(record, attribute) ? changeTo(record, attribute, valueOf(record, attribute, true)) : undefined;
}

export function prepareChanges(layout: Layout): (record: object) => Record<string, Change> {
  const check = checkLayout(layout);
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
      const known=record[${refer(DRAFT_STATE)}]?undefined:record[${quote(originals.key)}];
      if(known===undefined||${refer(originals)}.isKeptOutside(record))return ${refer(changesOf)}(record);
      const changes={};let was,now,change;${comparisons.join("")}return changes}`;
  });
  return generated ?? ((record) => (check(record), changesOf(record)));
}

/** `undefined` may stand for a value that is missing, and an object may be a date or have been wrapped by a proxy. */
function isKnownPrimitive(value: unknown): boolean {
  return value === null || (value !== undefined && typeof value !== "object" && typeof value !== "function");
}
