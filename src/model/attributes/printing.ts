import { nameOf } from "../../support/describe.js";
import { isInternalKey } from "../../support/internal-keys.js";
import {
  chainOf,
  type Class,
  classOfPrototype,
  fieldDescriptor,
  INSPECT,
  methodDescriptor,
  ownDescriptors,
} from "../../support/objects.js";
import { layouts } from "./layout.js";
import { hasValue, valueOf } from "./values.js";

// The printer is given a stand-in, with the values by name in place of the slots. The stand-in has a class of its own,
// of the same name: a getter of the record's class could read `#private` fields, which only the record has.

/** One for each record, so that the printer recognizes a cycle. */
const standIns = new WeakMap<object, object>();

/** The printer shows a native base's content only on an object of the same kind. */
function blankLike(record: object): [standIn: object, Base: Function] {
  if (Array.isArray(record)) return [[], Array];
  if (record instanceof Map) return [new Map(record), Map];
  if (record instanceof Set) return [new Set(record), Set];
  if (record instanceof Date) return [new Date(record), Date];
  return [standIns.get(record) ?? {}, record instanceof Error ? Error : Object];
}

function prototypeLike(record: object, Base: Function): object {
  const real = chainOf(record).map(classOfPrototype).find(Boolean) ?? Object;
  const { prototype } = Object.defineProperty(class extends (Base as Class) {}, "name", { value: nameOf(real) });
  for (const key of [Symbol.toStringTag, ...(Base === Error ? ["name", "message", "stack"] : [])]) {
    Object.defineProperty(prototype, key, methodDescriptor(Reflect.get(record, key)));
  }
  return prototype;
}

function printable(this: object): object {
  const [standIn, Base] = blankLike(this);
  Object.setPrototypeOf(standIn, prototypeLike(this, Base));
  standIns.set(this, standIn);
  for (const key of Reflect.ownKeys(standIn)) Reflect.deleteProperty(standIn, key);
  const { attributes } = layouts.forRecord(this);
  for (const attribute of attributes.values()) {
    if (attribute.hidden || attribute.isField || !hasValue(this, attribute)) continue;
    Object.defineProperty(standIn, attribute.name, fieldDescriptor(valueOf(this, attribute)));
  }
  for (const [key, descriptor] of ownDescriptors(this)) {
    const attribute = attributes.get(key as string);
    // An error's own `stack` may be an accessor that answers for the error alone, so the prototype has its text.
    const isAccessorToSkip = !("value" in descriptor) && (key === "stack" || attribute?.isField === false);
    if (isInternalKey(key) || attribute?.hidden || isAccessorToSkip) continue;
    Reflect.defineProperty(standIn, key, { ...descriptor, configurable: key !== "length" || !Array.isArray(standIn) });
  }
  return standIn;
}

/** A class that says how to print its instances keeps its say. */
export function definePrinter(holder: object): void {
  if (!(INSPECT in holder)) Object.defineProperty(holder, INSPECT, methodDescriptor(printable));
}
