import { hasSecondCopy } from "../../compose/shipped.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isObject, ownValue } from "../../support/objects.js";
import { ATTRIBUTES } from "../attributes/checks.js";
import { layouts } from "../attributes/layout.js";
import { UNEXPLAINED } from "../schema.js";
import { byAttribute, entriesIn, type Messages } from "./messages.js";
import { redact, textsRepeated, withoutReceived } from "./redaction.js";

// Each is more than the error's message has room for. They keep a request's body from making much work.
const MAX_MESSAGES = 100;
const MAX_LENGTH = 1000;
const MAX_TOTAL_LENGTH = 10_000;
const MAX_REPEATED = 500;

type Problem = Pick<Messages, "attribute" | "message" | "given">;

/** The first messages, without those of hidden attributes. */
function problemsToShow(record: object, messages: Messages | undefined): Problem[] {
  const hidden = [...layouts.forRecord(record).attributes.values()].filter((attribute) => attribute.hidden);
  // Only the other copy knows which of its attributes are hidden.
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

/** The boolean or the number, however short, that a message is about, as text. */
function ownText({ attribute, given }: Problem): string[] {
  const path = isObject(given) ? attribute.split(".").slice(1) : [];
  const value = path.reduce((holder, key) => (isObject(holder) ? ownValue(holder, key) : undefined), given);
  return ["number", "bigint", "boolean"].includes(typeof value) ? [String(value).toLowerCase()] : [];
}

/** The error's message is for logs, so it repeats no value and says nothing of a hidden attribute. Its `errors` has all. */
export function invalidRecord(record: object, messages: Messages | undefined, wasHalted: boolean): ConcernError {
  const problems = problemsToShow(record, messages);
  const repeated = new Map<unknown, Set<string>>();
  const redacted = new Map<string, string>();

  function show(problem: Problem): string {
    const { message, given } = problem;
    try {
      if (!repeated.has(given)) {
        const ofGiven = problems.filter((each) => Object.is(each.given, given)).map((each) => each.message);
        repeated.set(given, textsRepeated(given, new Set(ofGiven)));
      }
      if (repeated.get(given)!.size > MAX_REPEATED) return UNEXPLAINED;
      const texts = [...repeated.get(given)!, ...ownText(problem)];
      const key = JSON.stringify([message, texts]);
      if (!redacted.has(key)) redacted.set(key, redact(message, texts));
      return redacted.get(key)!;
    } catch {
      // The value can no longer be read, as a finished draft of Immer's cannot, so nothing says what repeats it.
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
