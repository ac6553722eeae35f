import { checkName, checkSurplus } from "../../support/arguments.js";
import { internalKey } from "../../support/internal-keys.js";
import { INSPECT, type Key } from "../../support/objects.js";
import { changeMessages, messagesOf } from "./ledger.js";
import { byAttribute, entriesIn, messagesOn, withMessage } from "./messages.js";
import type { ValidationErrors } from "./types.js";

// The methods of `record.errors` work on their own, as after `const { add } = record.errors`. So each is bound to the
// record. A record keeps its `errors` for life, and so a method is bound only when it is first asked for.

function add(this: object, attribute: string, message: string, ...surplus: unknown[]): void {
  checkSurplus("errors.add", 2, surplus);
  checkName("errors.add", attribute);
  checkName("errors.add", message);
  changeMessages(this, (messages) => withMessage(messages, attribute, message));
}

function on(this: object, attribute: string, ...surplus: unknown[]): string[] {
  checkSurplus("errors.on", 1, surplus);
  return messagesOn(messagesOf(this), attribute);
}

function clear(this: object, ...surplus: unknown[]): void {
  checkSurplus("errors.clear", 0, surplus);
  changeMessages(this, () => undefined);
}

function toJSON(this: object): Record<string, string[]> {
  return byAttribute(messagesOf(this));
}

function* iterate(this: object): Iterator<{ attribute: string; message: string }> {
  for (const { attribute, message } of entriesIn(messagesOf(this))) yield { attribute, message };
}

/** Under this key a view has itself. A proxy of the view passes that on, but would not pass on a `#private` field. */
const VIEW = /* @__PURE__ */ internalKey("errors");

/** What `record.errors` gives. Its members are own properties, so that a spread has them, and all views share their getters. */
class Errors {
  readonly #record: object;
  #add: Function | undefined;
  #on: Function | undefined;
  #clear: Function | undefined;
  #toJSON: Function | undefined;

  constructor(record: object) {
    this.#record = record;
    Object.defineProperty(this, VIEW, { value: this });
    for (const [key, descriptor] of (members ??= Errors.describeMembers()))
      Object.defineProperty(this, key, descriptor);
    Object.freeze(this);
  }

  static describeMembers(): [Key, PropertyDescriptor][] {
    const getter = (read: (view: Errors) => unknown, enumerable = true): PropertyDescriptor => ({
      enumerable,
      get(this: Record<symbol, Errors>) {
        return read(this[VIEW]!);
      },
    });
    return [
      ["add", getter((view) => (view.#add ??= add.bind(view.#record)))],
      ["on", getter((view) => (view.#on ??= on.bind(view.#record)))],
      ["clear", getter((view) => (view.#clear ??= clear.bind(view.#record)))],
      ["size", getter((view) => messagesOf(view.#record)?.size ?? 0)],
      ["toJSON", getter((view) => (view.#toJSON ??= toJSON.bind(view.#record)))],
      [Symbol.iterator, getter((view) => iterate.bind(view.#record))],
      [INSPECT, getter((view) => toJSON.bind(view.#record), false)],
    ];
  }
}

let members: [Key, PropertyDescriptor][] | undefined;

/** One for each reference to a record, so that it reads and writes through the proxy that it was reached by. */
const views = new WeakMap<object, Errors>();

/** A live view of a record's messages. */
export function errorsOf(record: object): ValidationErrors {
  let view = views.get(record);
  if (!view) views.set(record, (view = new Errors(record)));
  return view as object as ValidationErrors;
}
