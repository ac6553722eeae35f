import { initialValue } from "../../concern/definition.js";
import { tryDefine } from "../../state/record-state.js";
import { fieldDescriptor, type Key, prototypeOf } from "../../support/objects.js";
import type { PlainObject } from "../../support/plain-data.js";
import { remember } from "./history.js";
import { type Attribute, isDeferred, type Layout, layouts } from "./layout.js";

// Reading and writing the slot of an attribute, which is the property of a record that holds its value. Nothing here casts
// a value, or goes through a getter or a setter.

/** The values of records that were frozen or sealed before they had a slot for them, by record and then by slot. */
export const valuesOutside: WeakMap<object, Map<Key, unknown>> = new WeakMap();

function keepOutside(record: object, slot: Key, value: unknown): void {
  valuesOutside.set(record, (valuesOutside.get(record) ?? new Map<Key, unknown>()).set(slot, value));
}

/** Whether a record has a value for an attribute. It has none only while a default that is a function waits to be read. */
export function hasValue(record: object, { slot, isField, default: initial }: Attribute): boolean {
  return isField || slot in record || typeof initial !== "function" || !!valuesOutside.get(record)?.has(slot);
}

/**
 * Where a class runs no constructor of ours, gives a record all the fields that it has yet to get. Otherwise a spread
 * after `assign` or `loadAttributes` would have only the fields that had been touched.
 */
export function giveLazyFields({ lazyFields }: Layout, record: object): void {
  // The read starts at the prototype, so that a reactive proxy of the record does not take it for a dependency.
  for (let index = 0; index < lazyFields.length; index++) Reflect.get(prototypeOf(record)!, lazyFields[index]!, record);
}

/** Works out a default that no constructor has set, because the attribute is being read. `Dirty` notes it as the original. */
export function defaultOnRead(record: object, attribute: Attribute): unknown {
  const tracker = typeof attribute.default === "function" ? layouts.forRecord(record).tracker : undefined;
  return tracker ? tracker.readDefault(record, attribute) : initialValue(attribute.default, record);
}

/** The value of an attribute whose slot the record lacks. A default that is a function runs now, and its value is stored. */
export function missingValue(record: object, attribute: Attribute): unknown {
  const { slot, default: initial } = attribute;
  if (valuesOutside.get(record)?.has(slot)) return valuesOutside.get(record)!.get(slot);
  // A primitive default is not stored, or a record that had been read would be unequal to one that had not.
  if (typeof initial !== "function") return initial;
  const value = defaultOnRead(record, attribute);
  // Defining comes first, since a reactive proxy would take an assignment for a change, and a read-only one would drop it.
  if (tryDefine(record, slot, fieldDescriptor(value)) || Reflect.set(record, slot, value))
    return (record as PlainObject)[slot];
  keepOutside(record, slot, value);
  return value;
}

/** The value in an attribute's slot. A reactive proxy of the record sees this read, but does not get to wrap the value. */
export function valueOf(record: object, attribute: Attribute): unknown {
  const { slot, isField } = attribute;
  const found = slot in record || isField ? undefined : missingValue(record, attribute);
  const own = Object.getOwnPropertyDescriptor(record, slot);
  if (own && "value" in own) return own.value;
  // The slot may be a getter, as when MobX has made a field observable.
  return slot in record ? (record as PlainObject)[slot] : found;
}

/** Puts a value in an attribute's slot, or beside a sealed record that has no such slot. */
export function put(record: object, attribute: Attribute, value: unknown): void {
  const { slot, default: initial } = attribute;
  if (attribute.isField || !isDeferred(attribute)) (record as PlainObject)[slot] = value;
  else if (Object.isExtensible(record)) {
    // Where no constructor makes the slots, a new record has none. One that is back at its default must equal that record.
    if (typeof initial !== "function" && Object.is(value, initial)) delete (record as PlainObject)[slot];
    else (record as PlainObject)[slot] = value;
  } else if (Object.hasOwn(record, slot) || Object.isFrozen(record)) (record as PlainObject)[slot] = value;
  else keepOutside(record, slot, value);
}

/** Stores a value that the program has written, and that has been cast already. It is added to the attribute's history. */
export function store(record: object, attribute: Attribute, value: unknown): void {
  if (attribute.lazy) layouts.forRecord(record).tracker?.beforeLazyWrite(record, attribute, value);
  put(record, attribute, value);
  if (attribute.history) remember(record, attribute.name, value);
}
