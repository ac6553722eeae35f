import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isObject, ownDescriptors } from "../../support/objects.js";
import { UNEXPLAINED } from "../schema.js";

/** More than a message has room for. */
const MESSAGES_SHOWN = 100;
const VALUES_SEARCHED = 10_000;
/** A value this short turns up inside words by chance. */
const SHORT = 3;

/** The strings and numbers in a value, at any depth, in lower case. `undefined` if there are too many to go through. */
function textsIn(root: unknown): string[] | undefined {
  // A Set visits what is added while it is iterated, and visits a cycle once.
  const reached = new Set([root]);
  const texts: string[] = [];
  for (const value of reached) {
    if (reached.size > VALUES_SEARCHED) return undefined;
    if (value instanceof Map || value instanceof Set) for (const entry of value) reached.add(entry);
    if (typeof value === "object" && value !== null) {
      for (const [, descriptor] of ownDescriptors(value)) if (descriptor.enumerable) reached.add(descriptor.value);
    } else if (["string", "number", "bigint"].includes(typeof value)) texts.push(String(value).trim().toLowerCase());
  }
  return texts.filter(Boolean);
}

/** Schemas quote what they received, perhaps after changing it, and a handler may put any value into its message. */
function mayHoldData(message: string, own: string[] | undefined, others: string[]): boolean {
  if (!own || /["`]|\breceived\b/i.test(message)) return true;
  const text = message.toLowerCase();
  const words = text.split(/[\s,;:()']+/);
  return (
    own.some((value) => words.includes(value)) ||
    [...own, ...others].some((value) => value.length > SHORT && text.includes(value))
  );
}

/** Its message is for logs, so it leaves out any that may repeat a value. Its `errors` has them all. */
export function invalidRecord(record: object, errors: Record<string, string[]>): ConcernError {
  const target = nameOf(record);
  const others = ownDescriptors(record).flatMap(([, { value }]) => (isObject(value) ? [] : textsIn(value)!));
  const problems = Object.entries(errors)
    .slice(0, MESSAGES_SHOWN)
    .map(([path, messages]) => {
      const [attribute = path] = path in record ? [] : path.split(".");
      const own = textsIn(attribute in record ? Reflect.get(record, attribute) : record);
      const shown = messages
        .slice(0, MESSAGES_SHOWN)
        .map((each) => (mayHoldData(each, own, others) ? UNEXPLAINED : each));
      return `${path}: ${[...new Set(shown)].join(", ")}`;
    });
  return new ConcernError(
    "INVALID_RECORD",
    `${target} is not valid (${problems.join("; ")}). Correct the values, or call isValid and read errors.`,
    { concern: "Validations", target, errors },
  );
}
