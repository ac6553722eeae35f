import { checkReachable, type ShippedConcern } from "../../compose/shipped.js";
import { generateFor } from "../../state/class-cache.js";
import { invalidArgument } from "../../support/arguments.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError, type ConcernErrorCode } from "../../support/errors.js";
import { type Key, prototypeOf } from "../../support/objects.js";
import { isThenable } from "../../support/promises.js";
import type { Implementation } from "../hot-method.js";
import { checkReservedNames } from "../reserved-names.js";
import { type Attribute, declared, type Layout } from "./layout.js";

export const ATTRIBUTES: ShippedConcern = { name: "Attributes", members: ["assign", "historyOf"] };

export function fault(code: ConcernErrorCode, record: object, member: string, problem: string): ConcernError {
  const subject = { concern: "Attributes", target: nameOf(record), member };
  return new ConcernError(code, `The attribute ${describe(member)} of ${subject.target} ${problem}`, subject);
}

export function attributeNamed({ attributes }: Layout, record: object, name: string): Attribute {
  const attribute = attributes.get(name);
  if (attribute) return attribute;
  const remedy = `Use one of ${[...attributes.keys()].join(", ")}, or add it to Attributes or Fields.`;
  throw fault("UNKNOWN_ATTRIBUTE", record, name, `is not declared. ${remedy}`);
}

/**
 * Throws if the record's own property `name` is a class field, which hides the attribute's accessor. An own accessor is
 * fine: a test spy leaves one, and it still calls the attribute's.
 */
function refuseField(record: object, name: string): void {
  if (!("value" in Object.getOwnPropertyDescriptor(record, name)!)) return;
  const remedy = `Remove the field, or write "declare ${name}: …"; to change the default, declare the attribute again.`;
  const problem = `is hidden by a class field, so its values bypass Attributes. ${remedy}`;
  throw fault("HIDDEN_ATTRIBUTE", record, name, problem);
}

function prepareCheck({ prototype, attributes }: Layout): Implementation {
  checkReachable(ATTRIBUTES, prototype);
  checkReservedNames(prototype);
  const names = [...attributes.values()].filter(({ isField }) => !isField).map(({ name }) => name);
  const generated = generateFor<Implementation>(prototype, (refer, quote) => {
    const [hasOwn, refuse] = [refer(Reflect.get(Object.prototype, "hasOwnProperty")), refer(refuseField)];
    return `record=>{${names.map((name) => `if(${hasOwn}.call(record,${quote(name)}))${refuse}(record,${quote(name)});`).join("")}}`;
  });
  return generated ?? ((record) => names.forEach((name) => Object.hasOwn(record, name) && refuseField(record, name)));
}

/**
 * Returns a function that checks one record: no class field may hide an attribute's accessor. Making that function also
 * checks the class, and throws if its attributes cannot work.
 *
 * The record is checked on every operation and not just once, because a constructor can use the record before its class
 * fields exist.
 */
export function recordCheckOf(layout: Layout): Implementation {
  return (layout.check ??= prepareCheck(layout));
}

/** Runs the check of `recordCheckOf` on a record, and returns the layout. */
export function checked(layout: Layout, record: object): Layout {
  recordCheckOf(layout)(record);
  return layout;
}

/** Whether a value is an instance of a class that has attributes. */
export function isRecord(value: object): boolean {
  const prototype = prototypeOf(value);
  return prototype !== Object.prototype && declared.listsOf(prototype).length > 0;
}

/**
 * Throws unless `values` is an object that holds attribute values under its keys. A `Map`, an array, a `FormData` or a
 * promise would otherwise look like an empty object, and the call would silently do nothing.
 */
export function checkValues(call: string, values: unknown): asserts values is Record<Key, unknown> {
  if (typeof values === "object" ? values === null || Symbol.iterator in values : typeof values !== "function")
    throw invalidArgument(call, "an object of attribute values; of a form or a query, Object.fromEntries(it)", values);
  // `in` is tested before `then` is read, because a strict proxy throws on a read of a missing key. A record is
  // accepted even if it has a method named `then`.
  if ("then" in (values as object) && isThenable(values) && !isRecord(values)) {
    const message = `${call} got a promise, or another object with a then method. Put await before it, and pass the values that it gives.`;
    throw new ConcernError("INVALID_ARGUMENT", message);
  }
}
