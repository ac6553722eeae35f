import { internalKey } from "../support/internal-keys.js";
import { methodDescriptor } from "../support/objects.js";

/**
 * State for each record, made on first use. It sits under a non-enumerable symbol, which keeps it out of
 * rows, JSON and copies. A WeakMap alone would lose it behind a Proxy, as reactive frameworks put there.
 */
export function hiddenState<State>(purpose: string, create: () => State): (record: object) => State {
  const key = internalKey(purpose);
  const ofFrozen = new WeakMap<object, State>();
  return (record) => {
    if (Object.hasOwn(record, key)) return (record as Record<symbol, State>)[key]!;
    let state = ofFrozen.get(record);
    if (state === undefined) {
      state = create();
      if (!Reflect.defineProperty(record, key, methodDescriptor(state))) ofFrozen.set(record, state);
    }
    return state;
  };
}
