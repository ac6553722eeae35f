import { recordState } from "../state/record-state.js";
import { checkName, invalidArgument } from "../support/arguments.js";
import { isObject } from "../support/objects.js";

/**
 * A value for each record, as `hiddenState` makes it.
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

let stateCount = 0;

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
  const state = recordState<Value>(`${name} #${++stateCount}`, true);

  function checked(call: string, record: unknown): object {
    if (isObject(record)) return record;
    throw invalidArgument(`hiddenState(${JSON.stringify(name)}).${call}`, "the record that has the state", record);
  }
  return Object.freeze({
    get: (record: object) => state.read(checked("get", record)),
    set: (record: object, value: Value | undefined) => state.write(checked("set", record), value),
  });
}
