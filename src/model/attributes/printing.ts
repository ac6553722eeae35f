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

// `console.log` would show a record's attributes under the symbol keys that store them. So Node's printer is given a
// stand-in object that has the values under their names. The stand-in gets an empty class with the same name as the
// record's, because a getter of the real class might read `#private` fields, which the stand-in lacks.

/** The stand-in of each record. Reusing it lets the printer notice a record that refers to itself. */
const standIns = new WeakMap<object, object>();

/**
 * An object to use as the stand-in, with its built-in class. For a record that extends `Map`, it has to be a real
 * `Map`, or the printer would not show the entries.
 */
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
    // Accessors are not copied to the stand-in in two cases: an attribute's value was added above, and an error's
    // `stack` getter works only on the error itself, so `prototypeLike` has copied its text.
    const isAccessorToSkip = !("value" in descriptor) && (key === "stack" || attribute?.isField === false);
    if (isInternalKey(key) || attribute?.hidden || isAccessorToSkip) continue;
    Reflect.defineProperty(standIn, key, { ...descriptor, configurable: key !== "length" || !Array.isArray(standIn) });
  }
  return standIn;
}

/** Adds the printer to a class, unless the class or an ancestor has a custom one already. */
export function definePrinter(holder: object): void {
  if (!(INSPECT in holder)) Object.defineProperty(holder, INSPECT, methodDescriptor(printable));
}
