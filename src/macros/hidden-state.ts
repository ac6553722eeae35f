import { recordState } from "../state/record-state.js";
import { checkName, invalidArgument } from "../support/arguments.js";
import { sharedKey } from "../support/internal-keys.js";
import { isObject, methodDescriptor } from "../support/objects.js";

/**
 * What `hiddenState` returns: the functions that read and write one value for each record.
 *
 * @example
 * const visits: HiddenState<number> = hiddenState<number>("visits");
 */
export interface HiddenState<Value> {
  /** The record's value, or `undefined` before the first `set`. */
  get(this: void, record: object): Value | undefined;
  /** Replaces the record's value. A reactive proxy sees this, but not a change made inside the value. */
  set(this: void, record: object, value: Value | undefined): void;
}

const STATE_COUNT = /* @__PURE__ */ sharedKey("hidden states");
let stateCount = 0;

/**
 * Gives each hidden state a number, to make its key unique. The count is on `globalThis`, so that two copies of the
 * package do not give out the same key.
 */
function nextNumber(): number {
  stateCount = Math.max(stateCount, (Reflect.get(globalThis, STATE_COUNT) as number | undefined) ?? 0) + 1;
  Reflect.defineProperty(globalThis, STATE_COUNT, methodDescriptor(stateCount));
  return stateCount;
}

/**
 * Makes a place for state that each record has, and that stays out of its keys, its JSON and equality. A record and a
 * reactive proxy of it share the value, and a frozen record can have one. The name is for debugging only.
 *
 * @example
 * const visits = hiddenState<number>("visits");
 * const page = { title: "Home" };
 * visits.set(page, 1);
 * console.log(visits.get(page), JSON.stringify(page)); // => 1 {"title":"Home"}
 */
export function hiddenState<Value>(name: string): HiddenState<Value> {
  checkName("hiddenState", name);
  const state = recordState<Value>(`${name} #${nextNumber()}`, true);

  function checked(call: string, record: unknown): object {
    if (isObject(record)) return record;
    throw invalidArgument(`hiddenState(${JSON.stringify(name)}).${call}`, "the record that has the state", record);
  }
  return Object.freeze({
    get: (record: object) => state.read(checked("get", record)),
    set: (record: object, value: Value | undefined) => state.write(checked("set", record), value),
  });
}
