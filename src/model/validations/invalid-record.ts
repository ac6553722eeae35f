import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { layouts } from "../attributes/layout.js";
import { UNEXPLAINED } from "../schema.js";

/** More than a message has room for. */
const MESSAGES_SHOWN = 100;

/** Schemas quote what they received without escaping it, so only a quote at the end of a word closes the text. */
const QUOTED = /"[^]*?(?:"(?=[\s|,.;)]|$)|$)/g;

/** The error's message is for logs, so it has no quoted text and nothing about a hidden attribute. Its `errors` has all. */
export function invalidRecord(record: object, errors: Record<string, string[]>): ConcernError {
  const target = nameOf(record);
  const hidden = [...layouts.forRecord(record).attributes.values()].filter((attribute) => attribute.hidden);
  const problems = Object.entries(errors)
    .slice(0, MESSAGES_SHOWN)
    .map(([path, messages]) => {
      const secret = hidden.find(({ name }) => `${path}.`.startsWith(`${name}.`));
      if (secret) return `${secret.name}: ${UNEXPLAINED}`;
      const shown = messages.slice(0, MESSAGES_SHOWN).map((message) => message.replace(QUOTED, '"…"'));
      return `${path}: ${[...new Set(shown)].join(", ")}`;
    });
  return new ConcernError(
    "INVALID_RECORD",
    `${target} is not valid (${[...new Set(problems)].join("; ")}). Correct the values, or call isValid and read errors.`,
    { concern: "Validations", target, errors },
  );
}
