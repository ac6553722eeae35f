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

/**
 * Binds the methods of one record's `errors` on first use, and keeps them. They are not kept on that object because it
 * is frozen, and React Native's compiler turns `#private` fields into properties, which could then not be written.
 */
class BoundMembers {
  readonly #record: object;
  #add: Function | undefined;
  #on: Function | undefined;
  #clear: Function | undefined;
  #toJSON: Function | undefined;

  constructor(record: object) {
    this.#record = record;
  }

  /** The getters that every `errors` object has. */
  static describe(): [Key, PropertyDescriptor][] {
    const getter = (read: (bound: BoundMembers) => unknown, enumerable = true): PropertyDescriptor => ({
      enumerable,
      get(this: Record<symbol, BoundMembers>) {
        return read(this[BOUND]!);
      },
    });
    return [
      ["add", getter((bound) => (bound.#add ??= add.bind(bound.#record)))],
      ["on", getter((bound) => (bound.#on ??= on.bind(bound.#record)))],
      ["clear", getter((bound) => (bound.#clear ??= clear.bind(bound.#record)))],
      ["size", getter((bound) => messagesOf(bound.#record)?.size ?? 0)],
      ["toJSON", getter((bound) => (bound.#toJSON ??= toJSON.bind(bound.#record)))],
      [Symbol.iterator, getter((bound) => iterate.bind(bound.#record))],
      [INSPECT, getter((bound) => toJSON.bind(bound.#record), false)],
    ];
  }
}

/** The key of an `errors` object's `BoundMembers`. It is a property, so that it can also be read through a proxy. */
const BOUND = /* @__PURE__ */ internalKey("errors");

let getters: [Key, PropertyDescriptor][] | undefined;

/** What `record.errors` gives. Its members are own properties, so that a spread has them, and all share their getters. */
class Errors {
  constructor(record: object) {
    Object.defineProperty(this, BOUND, { value: new BoundMembers(record) });
    getters ??= BoundMembers.describe();
    for (const [key, descriptor] of getters) Object.defineProperty(this, key, descriptor);
    Object.freeze(this);
  }
}

/** One for each reference to a record, so that it reads and writes through the proxy that it was reached by. */
const views = new WeakMap<object, Errors>();

/** A live view of a record's messages. */
export function errorsOf(record: object): ValidationErrors {
  let view = views.get(record);
  if (!view) {
    view = new Errors(record);
    views.set(record, view);
  }
  return view as object as ValidationErrors;
}
