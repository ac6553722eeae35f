import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { redactorFor } from "../../support/redaction.js";
import { layouts } from "../attributes/layout.js";
import { UNEXPLAINED } from "../schema.js";
import { byAttribute, entriesIn, type Messages } from "./messages.js";

/** More than a message has room for. */
const MESSAGES_SHOWN = 100;

/** The error's message is for logs, so it repeats no value and says nothing of a hidden attribute. Its `errors` has all. */
export function invalidRecord(record: object, messages: Messages | undefined): ConcernError {
  const target = nameOf(record);
  const hidden = [...layouts.forRecord(record).attributes.values()].filter((attribute) => attribute.hidden);
  const redactors = new Map<unknown, (message: string) => string>();
  const shown = new Map<string, Set<string>>();
  for (const { attribute, message, given } of entriesIn(messages).slice(0, MESSAGES_SHOWN)) {
    const secret = hidden.find(({ name }) => `${attribute}.`.startsWith(`${name}.`));
    if (!redactors.has(given)) redactors.set(given, redactorFor(given));
    const path = secret?.name ?? attribute;
    shown.set(path, (shown.get(path) ?? new Set<string>()).add(secret ? UNEXPLAINED : redactors.get(given)!(message)));
  }
  const problems = Array.from(shown, ([path, texts]) => `${path}: ${[...texts].join(", ")}`);
  const message = `${target} is not valid (${problems.join("; ")}). Correct the values, or call isValid and read errors.`;
  return new ConcernError("INVALID_RECORD", message, { concern: "Validations", target, errors: byAttribute(messages) });
}
