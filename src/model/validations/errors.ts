import { checkName } from "../../support/arguments.js";
import { INSPECT } from "../../support/objects.js";
import { checkSurplus } from "../../support/surplus.js";
import { changeMessages, messagesOf } from "./ledger.js";
import { byAttribute, entriesIn, withMessage } from "./messages.js";
import type { ValidationErrors } from "./types.js";

/** One for each reference to a record, so that it reads and writes through the proxy that it was reached by. */
const views = new WeakMap<object, ValidationErrors>();

function createView(record: object): ValidationErrors {
  const errors: ValidationErrors = {
    add(attribute, message, ...surplus: unknown[]) {
      checkSurplus("errors.add", 2, surplus);
      checkName("errors.add", attribute);
      checkName("errors.add", message);
      changeMessages(record, (messages) => withMessage(messages, attribute, message));
    },
    on(attribute, ...surplus: unknown[]) {
      checkSurplus("errors.on", 1, surplus);
      return entriesIn(messagesOf(record)).flatMap((each) => (each.attribute === attribute ? [each.message] : []));
    },
    clear(...surplus: unknown[]) {
      checkSurplus("errors.clear", 0, surplus);
      changeMessages(record, () => undefined);
    },
    get size() {
      return messagesOf(record)?.size ?? 0;
    },
    toJSON: () => byAttribute(messagesOf(record)),
    *[Symbol.iterator]() {
      for (const { attribute, message } of entriesIn(messagesOf(record))) yield { attribute, message };
    },
  };
  Object.defineProperty(errors, INSPECT, { value: () => errors.toJSON() });
  return Object.freeze(errors);
}

/** A live view of a record's messages. */
export function errorsOf(record: object): ValidationErrors {
  if (!views.has(record)) views.set(record, createView(record));
  return views.get(record)!;
}
