import { isInternalKey } from "../../support/internal-keys.js";
import { fieldDescriptor, INSPECT, methodDescriptor, ownDescriptors, prototypeOf } from "../../support/objects.js";
import { layouts } from "./layout.js";
import { hasValue, valueOf } from "./values.js";

/** One for each record, so that the printer recognizes a cycle. */
const standIns = new WeakMap<object, object>();

/** The printer shows a native base's content only on an object of the same kind. */
function blankLike(record: object): object {
  if (Array.isArray(record)) return [];
  if (record instanceof Map) return new Map(record);
  if (record instanceof Set) return new Set(record);
  if (record instanceof Date) return new Date(record);
  return standIns.get(record) ?? {};
}

/** Gives the printer an object of the record's class, with the values by name in place of the slots. */
function printable(this: object): object {
  const standIn = Object.setPrototypeOf(blankLike(this), prototypeOf(this)) as object;
  standIns.set(this, standIn);
  for (const key of Reflect.ownKeys(standIn)) Reflect.deleteProperty(standIn, key);
  const { attributes, isTracked } = layouts.forRecord(this);
  for (const attribute of attributes.values()) {
    if (attribute.hidden || (attribute.lazy && !hasValue(this, attribute))) continue;
    Object.defineProperty(standIn, attribute.name, fieldDescriptor(valueOf(this, attribute, isTracked)));
  }
  for (const [key, descriptor] of ownDescriptors(this)) {
    if (isInternalKey(key) || attributes.get(key as string)?.hidden) continue;
    // Newer engines give an error's stack an accessor that answers for the error alone.
    const copy = key === "stack" && !descriptor.enumerable ? methodDescriptor(Reflect.get(this, key)) : descriptor;
    Reflect.defineProperty(standIn, key, { ...copy, configurable: key !== "length" || !Array.isArray(standIn) });
  }
  return Object.defineProperty(standIn, INSPECT, methodDescriptor(undefined));
}

/** A class that says how to print its instances keeps its say. */
export function definePrinter(holder: object): void {
  if (!(INSPECT in holder)) Object.defineProperty(holder, INSPECT, methodDescriptor(printable));
}
