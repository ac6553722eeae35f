import { initialValue } from "../../concern/definition.js";
import { classOfPrototype } from "../../support/objects.js";
import { hiddenState } from "../hidden-state.js";
import type { Spec } from "./specs.js";

/** Assigned values, newest first. Never changed in place, so copying a store's maps is a snapshot. */
interface History {
  readonly value: unknown;
  readonly earlier: History | undefined;
}

interface Store {
  values: Map<string, unknown>;
  histories: Map<string, History>;
}

const storeOf = /* @__PURE__ */ hiddenState<Store>("attributes", () => ({ values: new Map(), histories: new Map() }));

export function readAttribute(record: object, spec: Spec): unknown {
  const store = storeOf(record);
  if (!store.values.has(spec.name)) {
    // Tools that walk prototypes read every key, and a default must not run for them.
    if (classOfPrototype(record)) return undefined;
    const value = initialValue(spec.default, record);
    store.values.set(spec.name, value);
  }
  return store.values.get(spec.name);
}

export function writeAttribute(record: object, { name, normalize, history }: Spec, given: unknown): void {
  const value = normalize ? normalize(given) : given;
  const { values, histories } = storeOf(record);
  values.set(name, value);
  if (history) histories.set(name, { value, earlier: histories.get(name) });
}

export function readHistory(record: object, name: string): unknown[] {
  const values: unknown[] = [];
  for (let entry = storeOf(record).histories.get(name); entry; entry = entry.earlier) values.push(entry.value);
  return values.reverse();
}

/** Runs `work`; if it throws, the record's attributes are as they were. */
export function allOrNothing(record: object, work: () => void): void {
  const store = storeOf(record);
  const before: Store = { values: new Map(store.values), histories: new Map(store.histories) };
  try {
    work();
  } catch (error) {
    Object.assign(store, before);
    throw error;
  }
}
