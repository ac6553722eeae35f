import { initialValue } from "../../concern/definition.js";
import { snapshotProperties } from "../../state/edits.js";
import { type HiddenSlot, hiddenSlot, tryDefine } from "../../state/hidden-slot.js";
import { fieldDescriptor, ownValue } from "../../support/objects.js";
import { forgetHistory, history, remember } from "./history.js";
import { type Attribute, isDeferred } from "./layout.js";

type Slots = Record<symbol, unknown>;

/** For `Dirty`: the values, by name, that changes are measured from. An attribute without one has its default. */
export const originals: HiddenSlot<Readonly<Record<string, unknown>>> = /* @__PURE__ */ hiddenSlot("original values");

/** The values of records that were frozen or sealed before they had a slot for them. */
const outside = new WeakMap<object, Map<symbol, unknown>>();

function keepOutside(record: object, slot: symbol, value: unknown): void {
  outside.set(record, (outside.get(record) ?? new Map<symbol, unknown>()).set(slot, value));
}

/** False only while a default function has yet to run. */
export function hasValue(record: object, { slot, default: initial }: Attribute): boolean {
  return slot in record || typeof initial !== "function" || !!outside.get(record)?.has(slot);
}

/** Runs a default function. Under `isTracked`, its value is the one that changes are measured from. */
export function computeDefault(record: object, { name, default: initial }: Attribute, isTracked: boolean): unknown {
  const value = initialValue(initial, record);
  if (isTracked) originals.note(record, { ...originals.peek(record), [name]: value });
  return value;
}

/** The value of an attribute whose slot the record lacks. */
export function missingValue(record: object, attribute: Attribute, isTracked: boolean): unknown {
  const { slot, default: initial } = attribute;
  if (outside.get(record)?.has(slot)) return outside.get(record)!.get(slot);
  // Left out of the record, or reading it would make it unequal to one that nobody has read.
  if (typeof initial !== "function") return initial;
  const value = computeDefault(record, attribute, isTracked);
  // Defined where it can be, since a read is no change, and a read-only proxy would drop an assignment.
  if (tryDefine(record, slot, fieldDescriptor(value)) || Reflect.set(record, slot, value))
    return (record as Slots)[slot];
  keepOutside(record, slot, value);
  return value;
}

/** The value as it is stored, past any override of the accessor. A reactive proxy sees the read, and wraps nothing. */
export function valueOf(record: object, attribute: Attribute, isTracked: boolean): unknown {
  const { slot } = attribute;
  const found = slot in record ? undefined : missingValue(record, attribute, isTracked);
  if (Object.hasOwn(record, slot)) return ownValue(record, slot);
  return slot in record ? (record as Slots)[slot] : found;
}

/** Stores a value that has been cast already. */
export function store(record: object, attribute: Attribute, value: unknown): void {
  const { slot, default: initial } = attribute;
  if (!isDeferred(attribute)) (record as Slots)[slot] = value;
  else if (Object.isExtensible(record)) {
    // Where no constructor makes the slots, a record has none for a value that is its default.
    if (typeof initial !== "function" && Object.is(value, initial)) delete (record as Slots)[slot];
    else (record as Slots)[slot] = value;
  } else if (Object.hasOwn(record, slot) || Object.isFrozen(record)) (record as Slots)[slot] = value;
  else keepOutside(record, slot, value);
  if (attribute.history) remember(record, attribute.name, value);
}

/** Runs `work`; if it throws, the record's attributes are as they were. */
export function allOrNothing(record: object, attributes: Iterable<Attribute>, work: () => void): void {
  const before = Array.from(attributes, ({ slot }) => [slot, Object.getOwnPropertyDescriptor(record, slot)] as const);
  const [entries, keptOutside] = [history.peek(record), new Map(outside.get(record))];
  try {
    work();
  } catch (error) {
    for (const [slot, descriptor] of before) {
      if (descriptor) Reflect.set(record, slot, descriptor.value);
      else Reflect.deleteProperty(record, slot);
    }
    if (history.peek(record) !== entries) history.write(record, entries);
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
  const known = originals.peek(record);
  if (known) originals.note(record, Object.fromEntries(Object.entries(known).filter(([name]) => isKept(name))));
}
