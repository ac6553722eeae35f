import { hasSecondCopy } from "../../compose/shipped.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isObject, ownValue } from "../../support/objects.js";
import { ATTRIBUTES } from "../attributes/checks.js";
import { layouts } from "../attributes/layout.js";
import { UNEXPLAINED } from "../schema.js";
import { byAttribute, entriesIn, type Messages } from "./messages.js";
import { redact, textsRepeated, withoutReceived } from "./redaction.js";

// Limits on how much is read to build the error's message. Each is more than the message can show, so they only keep a
// huge request from causing a lot of work.
const MAX_MESSAGES = 100;
const MAX_LENGTH = 1000;
const MAX_TOTAL_LENGTH = 10_000;
const MAX_REPEATED = 500;

type Problem = Pick<Messages, "attribute" | "message" | "given">;

/**
 * The first of a record's validation messages, with those about hidden attributes, and very long ones, replaced by a
 * fixed text.
 */
function problemsToShow(record: object, messages: Messages | undefined): Problem[] {
  const hidden = [...layouts.forRecord(record).attributes.values()].filter((attribute) => attribute.hidden);
  // A class made by a second copy of the package may have hidden attributes that this copy cannot see, so treat them
  // all as hidden.
  const mayAllBeHidden = hasSecondCopy(ATTRIBUTES, record);
  const problems: Problem[] = [];
  let length = 0;
  for (const { attribute, message: whole, given } of entriesIn(messages).slice(0, MAX_MESSAGES)) {
    const secret = mayAllBeHidden
      ? attribute.split(".")[0]
      : hidden.find(({ name }) => `${attribute}.`.startsWith(`${name}.`))?.name;
    const message = whole.length > MAX_LENGTH ? withoutReceived(whole) : whole;
    if (secret !== undefined || message.length > MAX_LENGTH) {
      problems.push({ attribute: secret ?? attribute, message: UNEXPLAINED, given: undefined });
    } else if ((length += message.length) <= MAX_TOTAL_LENGTH) problems.push({ attribute, message, given });
  }
  return problems;
}

/**
 * The number or boolean that a message is about, as text, so that it can be removed from the message even when it is
 * short. For a value of any other type, the result is empty.
 */
function ownText({ attribute, given }: Problem): string {
  let value = given;
  if (isObject(given))
    for (const key of attribute.split(".").slice(1)) value = isObject(value) ? ownValue(value, key) : undefined;
  const isScalar = typeof value === "number" || typeof value === "bigint" || typeof value === "boolean";
  return isScalar ? String(value).toLowerCase() : "";
}

/**
 * Makes a function that removes the data of `given` from a message. All the problems are about that one value, so it is
 * searched once.
 */
function redactorFor(given: unknown, problems: readonly Problem[]): (problem: Problem) => string {
  const repeated = textsRepeated(given, new Set(problems.map(({ message }) => message)));
  const redacted = new Map<string, string>();
  return (problem) => {
    if (repeated.size > MAX_REPEATED) return UNEXPLAINED;
    const own = ownText(problem);
    const key = `${own} ${problem.message}`;
    if (!redacted.has(key)) redacted.set(key, redact(problem.message, [...repeated, own]));
    return redacted.get(key)!;
  };
}

/**
 * Builds the error that `assertValid` throws. Its message is likely to be logged, so it repeats no value and explains
 * nothing about a hidden attribute. The full messages are in the error's `errors`.
 */
export function invalidRecord(record: object, messages: Messages | undefined, wasHalted: boolean): ConcernError {
  const problems = problemsToShow(record, messages);
  const redactors = new Map<unknown, (problem: Problem) => string>();

  function show(problem: Problem): string {
    const { given } = problem;
    const isAlike = (other: Problem): boolean => Object.is(other.given, given);
    try {
      if (!redactors.has(given)) redactors.set(given, redactorFor(given, problems.filter(isAlike)));
      return redactors.get(given)!(problem);
    } catch {
      // The value cannot be read any more, as with an Immer draft that has finished. We cannot tell what to remove from
      // the message, so none of it is shown.
      return UNEXPLAINED;
    }
  }

  const shown = new Map<string, Set<string>>();
  for (const each of problems)
    shown.set(each.attribute, (shown.get(each.attribute) ?? new Set<string>()).add(show(each)));
  const list = Array.from(shown, ([path, texts]) => `${path}: ${[...texts].join(", ")}`).join("; ");
  const target = nameOf(record);
  const cause = wasHalted ? "its validation was halted by a beforeValidation handler" : "it was left with no errors";
  const message = messages
    ? `${target} is not valid (${list}). Correct the values, or call isValid and read errors.`
    : `${target} is not valid: ${cause}. Have the code that refuses it leave an error that says why.`;
  return new ConcernError("INVALID_RECORD", message, { concern: "Validations", target, errors: byAttribute(messages) });
}
