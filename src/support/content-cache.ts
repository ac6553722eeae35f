import { isObject, ownDescriptors } from "./objects.js";
import { isPlainData } from "./plain-data.js";

/** A node of a trie that finds values by content. Objects are held weakly, so a class among them can be collected. */
export interface Slot<Value> {
  value?: Value;
  primitives?: Map<unknown, Slot<Value>>;
  objects?: WeakMap<object, Slot<Value>>;
}

const OPEN = Symbol();
const CLOSE = Symbol();
const CYCLE = Symbol();

function child<Value>(slot: Slot<Value>, token: unknown): Slot<Value> {
  const children = (isObject(token) ? (slot.objects ??= new WeakMap()) : (slot.primitives ??= new Map())) as Map<
    unknown,
    Slot<Value>
  >;
  if (!children.has(token)) children.set(token, {});
  return children.get(token)!;
}

/** The one slot for all values equal to this one: plain data by content, the rest by identity. */
export function slotFor<Value>(root: Slot<Value>, value: unknown, enclosing: readonly unknown[] = []): Slot<Value> {
  if (!isPlainData(value)) return child(root, value);
  if (enclosing.includes(value)) return child(child(root, CYCLE), enclosing.indexOf(value));

  let slot = child(child(root, OPEN), Array.isArray(value));
  const entries = ownDescriptors(value).toSorted(([left], [right]) => (String(left) < String(right) ? -1 : 1));
  for (const [key, descriptor] of entries) {
    // A getter counts by identity: running it might never end, or never answer the same twice.
    slot = slotFor(child(slot, key), "value" in descriptor ? descriptor.value : Reflect.get(descriptor, "get"), [
      ...enclosing,
      value,
    ]);
  }
  return child(slot, CLOSE);
}
