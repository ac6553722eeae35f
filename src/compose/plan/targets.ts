import { invalidArgument } from "../../support/arguments.js";
import { describeKind, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Class, classOfPrototype, isClass, isObject } from "../../support/objects.js";
import { copiedTo } from "./layer.js";
import { headOf } from "./lookup.js";

export function checkClass(call: string, value: unknown): asserts value is Class {
  if (isClass(value)) return;
  const advice =
    value === undefined
      ? "If you import it, look for circular imports."
      : "Pass a class or a constructor function; for one object, use extend.";
  throw new ConcernError("NOT_A_CLASS", `${call} got ${describeKind(value)}, which is not a class. ${advice}`);
}

export function checkObject(call: string, value: unknown): asserts value is object {
  if (!isObject(value)) throw invalidArgument(call, "a class or an object", value);
}

/**
 * Throws unless each of `holders`, such as a class and its prototype, can be given a new prototype and new properties.
 */
export function checkChangeable(
  call: string,
  { name: concern }: { readonly name: string },
  target: object,
  holders: readonly object[],
): void {
  // `Object.prototype` needs its own test: it is extensible, but its prototype cannot be changed.
  if (holders.every((holder) => Object.isExtensible(holder) && holder !== Object.prototype)) return;
  const subject = { concern, target: nameOf(target) };
  throw new ConcernError(
    "FROZEN_TARGET",
    `Cannot ${call} ${concern}: ${subject.target} is frozen, sealed or otherwise closed to change. Do it before freezing, or make a subclass with mix.`,
    subject,
  );
}

/**
 * Throws if `fromClass` has copied this class's members to a host. That host would not get a concern that was added to
 * the class now.
 */
export function checkUncopied(call: string, { name: concern }: { readonly name: string }, object: object): void {
  const host = copiedTo.get(headOf(object));
  if (host === undefined) return;
  const target = nameOf(classOfPrototype(object) ?? object);
  throw new ConcernError(
    "UNMIXABLE_CLASS",
    `Cannot ${call} ${concern}: fromClass has mixed ${target} in on ${host}, which would not get it. Apply ${concern} to that host, or to a subclass of ${target}.`,
    { concern, target },
  );
}
