import { initialValue } from "../../concern/definition.js";
import { snapshotProperties } from "../../state/edits.js";
import { type RecordState, recordState, tryDefine } from "../../state/record-state.js";
import { internalName } from "../../support/internal-keys.js";
import { fieldDescriptor, type Key, ownDescriptors, prototypeOf } from "../../support/objects.js";
import type { PlainObject } from "../../support/plain-data.js";
import { behindProxy } from "../../support/proxies.js";
import { snapshotOf } from "./content.js";
import { forgetHistory, history, remember } from "./history.js";
import { type Attribute, isDeferred, type Layout, layouts, tracking } from "./layout.js";

/**
 * For `Dirty`: the values, by name, that changes are measured from. An attribute without one has its default. The
 * previous changes are in there too, under an internal name, since each further property of this kind slows `new`.
 */
export const originals: RecordState<Readonly<Record<string, unknown>>> = /* @__PURE__ */ recordState(
  "original values",
  true,
);

/** Where `originals` has the record's fields that are no attributes, for as long as a default may yet read them. */
export const OTHER_FIELDS: string = /* @__PURE__ */ internalName("other fields");

/** What to add to the originals of a record that is being loaded or saved. */
export function otherFieldsOf({ attributes }: Layout, record: object): object | undefined {
  if (hasAllValues(record, attributes.values())) return undefined;
  const fields = ownDescriptors(record).filter(
    ([key, each]) => typeof key === "string" && !attributes.has(key) && each.enumerable && "value" in each,
  );
  return { [OTHER_FIELDS]: Object.fromEntries(fields.map(([key, { value }]) => [key, value])) };
}

/** The values of records that were frozen or sealed before they had a slot for them. */
const outside = new WeakMap<object, Map<Key, unknown>>();

function keepOutside(record: object, slot: Key, value: unknown): void {
  outside.set(record, (outside.get(record) ?? new Map<Key, unknown>()).set(slot, value));
}

/** False only while the default function of an accessor has yet to run. */
export function hasValue(record: object, { slot, isField, default: initial }: Attribute): boolean {
  return isField || slot in record || typeof initial !== "function" || !!outside.get(record)?.has(slot);
}

function hasAllValues(record: object, attributes: Iterable<Attribute>): boolean {
  for (const attribute of attributes) if (!hasValue(record, attribute)) return false;
  return true;
}

/**
 * Where a class runs no constructor of ours, gives a record all the fields that it has yet to get. Otherwise a spread
 * after `assign` or `loadAttributes` would have only the fields that had been touched.
 */
export function giveLazyFields({ lazyFields }: Layout, record: object): void {
  // Read from the prototype, so that no effect subscribes.
  for (let index = 0; index < lazyFields.length; index++) Reflect.get(prototypeOf(record)!, lazyFields[index]!, record);
}

/** Runs a default function. Under `isTracked`, its value is the one that changes are measured from, if there is none yet. */
export function computeDefault(record: object, attribute: Attribute, isTracked: boolean): unknown {
  const value = initialValue(attribute.default, record);
  if (isTracked) originals.note(record, { [attribute.name]: snapshotOf(attribute, value), ...originals.peek(record) });
  return value;
}

/** A default function that takes no parameter gives the same whatever has changed in the record. */
export function readsRecord({ default: initial }: Attribute): boolean {
  return typeof initial === "function" && initial.length > 0;
}

/** For the originals that a lazy default's first read has just made: the name of that attribute. */
const firstReads = new WeakMap<object, string>();

/**
 * Vue reads an attribute past its proxy just before it writes it. If a lazy default then gives the very value that is
 * written, that read can hide a change, from Vue and from `Dirty`. Such a read is taken back.
 */
function undoReadBeforeWrite(proxy: object, attribute: Attribute, value: unknown): void {
  const record = behindProxy(proxy) as object;
  const known = record === proxy ? undefined : originals.peek(record);
  if (!known || firstReads.get(known) !== attribute.name) return;
  const [tracker] = tracking.of(layouts.forRecord(record).prototype);
  if (tracker?.comesFromChange(record, attribute, known[attribute.name], value)) unset(record, attribute);
}

/** The value of an attribute whose slot the record lacks. */
export function missingValue(record: object, attribute: Attribute, isTracked: boolean): unknown {
  const { slot, default: initial } = attribute;
  if (outside.get(record)?.has(slot)) return outside.get(record)!.get(slot);
  // A primitive default is not stored, or a record that had been read would be unequal to one that had not.
  if (typeof initial !== "function") return initial;
  const isFirst = isTracked && readsRecord(attribute) && !Object.hasOwn(originals.peek(record) ?? {}, attribute.name);
  const value = computeDefault(record, attribute, isTracked);
  if (isFirst && behindProxy(record) === record) firstReads.set(originals.peek(record)!, attribute.name);
  // Defined where it can be, since a read is no change, and a read-only proxy would drop an assignment.
  if (tryDefine(record, slot, fieldDescriptor(value)) || Reflect.set(record, slot, value))
    return (record as PlainObject)[slot];
  keepOutside(record, slot, value);
  return value;
}

/** The value as it is stored, past any override of the accessor. A reactive proxy sees the read, and wraps nothing. */
export function valueOf(record: object, attribute: Attribute, isTracked: boolean): unknown {
  const { slot, isField } = attribute;
  const found = slot in record || isField ? undefined : missingValue(record, attribute, isTracked);
  const own = Object.getOwnPropertyDescriptor(record, slot);
  // MobX turns a field into an accessor.
  if (own && "value" in own) return own.value;
  return slot in record ? (record as PlainObject)[slot] : found;
}

/** Stores a value as it is. */
export function put(record: object, attribute: Attribute, value: unknown): void {
  const { slot, default: initial } = attribute;
  if (attribute.isField || !isDeferred(attribute)) (record as PlainObject)[slot] = value;
  else if (Object.isExtensible(record)) {
    // Where no constructor makes the slots, a record has none for a value that is its default.
    if (typeof initial !== "function" && Object.is(value, initial)) delete (record as PlainObject)[slot];
    else (record as PlainObject)[slot] = value;
  } else if (Object.hasOwn(record, slot) || Object.isFrozen(record)) (record as PlainObject)[slot] = value;
  else keepOutside(record, slot, value);
}

export function putAndRemember(record: object, attribute: Attribute, value: unknown): void {
  put(record, attribute, value);
  if (attribute.history) remember(record, attribute.name, value);
}

/** Stores an assigned value that has been cast already, and adds it to the history. */
export function store(record: object, attribute: Attribute, value: unknown): void {
  if (attribute.lazy) undoReadBeforeWrite(record, attribute, value);
  putAndRemember(record, attribute, value);
}

/** Makes a lazy default wait for its first read again. A sealed record cannot lose the slot, and gets `undefined`. */
export function unset(record: object, attribute: Attribute): void {
  outside.get(record)?.delete(attribute.slot);
  if (!Reflect.deleteProperty(record, attribute.slot)) put(record, attribute, undefined);
  keepOriginals(record, (name) => name !== attribute.name);
}

export function keepOriginals(record: object, isKept: (name: string) => boolean): void {
  const known = originals.peek(record);
  if (known) originals.note(record, Object.fromEntries(Object.entries(known).filter(([name]) => isKept(name))));
}

/** Runs `work`; if it throws, the record's attributes are as they were. */
export function allOrNothing(record: object, attributes: Iterable<Attribute>, work: () => void): void {
  const before = Array.from(attributes, (attribute) => {
    const isOwn = Object.hasOwn(record, attribute.slot);
    return { slot: attribute.slot, isOwn, value: isOwn ? valueOf(record, attribute, false) : undefined };
  });
  const [entries, known, keptOutside] = [history.peek(record), originals.peek(record), new Map(outside.get(record))];
  try {
    work();
  } catch (error) {
    for (const { slot, isOwn, value } of before) {
      if (isOwn) Reflect.set(record, slot, value);
      else Reflect.deleteProperty(record, slot);
    }
    if (history.peek(record) !== entries) history.write(record, entries);
    if (originals.peek(record) !== known) originals.note(record, known);
    if (outside.has(record)) outside.set(record, keptOutside);
    throw error;
  }
}

/** Removes all that a record holds for attributes that it no longer has. */
export function forget(record: object, attributes: readonly Attribute[]): void {
  snapshotProperties(record);
  for (const { slot } of attributes) Reflect.deleteProperty(record, slot);
  const isKept = (name: string): boolean => !attributes.some((attribute) => attribute.name === name);
  forgetHistory(record, isKept);
  keepOriginals(record, isKept);
}
