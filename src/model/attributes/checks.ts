import { checkReachable, type Reader } from "../../compose/shipped.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError, type ConcernErrorCode } from "../../support/errors.js";
import { checkReservedNames } from "../reserved-names.js";
import type { Attribute, Layout } from "./layout.js";

export const ATTRIBUTES: Reader = { name: "Attributes", members: ["assign", "historyOf"] };

export function fault(code: ConcernErrorCode, record: object, member: string, problem: string): ConcernError {
  const target = nameOf(record);
  return new ConcernError(code, `The attribute ${describe(member)} of ${target} ${problem}`, {
    concern: "Attributes",
    target,
    member,
  });
}

export function attributeNamed({ attributes }: Layout, record: object, name: string): Attribute {
  const attribute = attributes.get(name);
  if (attribute) return attribute;
  const remedy = `Use one of ${[...attributes.keys()].join(", ")}, or add it to Attributes.`;
  throw fault("UNKNOWN_ATTRIBUTE", record, name, `is not declared. ${remedy}`);
}

export function hiddenName({ attributes }: Layout, record: object): string | undefined {
  for (const name of attributes.keys()) if (Object.hasOwn(record, name)) return name;
  return undefined;
}

/** Refuses a record that has a value which has not gone through its accessor. */
export function checkUnhidden(layout: Layout, record: object): void {
  const name = hiddenName(layout, record);
  if (name === undefined) return;
  const remedy = `Remove the field, or write "declare ${name}: …"; to change the default, declare the attribute again.`;
  throw fault(
    "HIDDEN_ATTRIBUTE",
    record,
    name,
    `is hidden by a class field, so its values bypass Attributes. ${remedy}`,
  );
}

/** All that can be wrong with a class, judged by one of its records. */
export function checkLayout(layout: Layout, record: object): void {
  checkReachable(ATTRIBUTES, layout.prototype);
  checkReservedNames(layout.prototype);
  checkUnhidden(layout, record);
}
