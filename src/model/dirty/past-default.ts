import { isInternalKey } from "../../support/internal-keys.js";
import { fieldDescriptor, isObject, type Key, ownDescriptors, prototypeOf } from "../../support/objects.js";
import { behindProxy } from "../../support/proxies.js";
import { type Attribute, isDeferred, layouts } from "../attributes/layout.js";
import { changedSlots, computeDefault, lateReadKey, OTHER_FIELDS, originals, valueOf } from "../attributes/values.js";

// A lazy default that was overwritten unread is run only when `Dirty` needs the original. By then what it reads may have
// changed too, so that it gives the very value that was written. So it is tried on a stand-in that has the old values.

export interface Trial {
  value?: unknown;
  /** Whether it read an attribute that has changed since the record was loaded or saved. */
  hasReadChange: boolean;
  /** Whether it read something else that may have changed, such as an associated object. */
  hasReadUnknown: boolean;
}

type Readers = Map<Key, () => unknown>;

function attributeReaders(record: object, asked: Attribute, trial: Trial): Readers {
  const [known, changed] = [originals.peek(record) ?? {}, changedSlots(record)];
  const readers: Readers = new Map();
  for (const attribute of layouts.forRecord(record).attributes.values()) {
    const { name, slot, default: initial } = attribute;
    const isSettled = Object.hasOwn(known, name) && !known[lateReadKey(attribute)];
    // Without the slot, the stand-in works another lazy default out for itself.
    if (attribute === asked || (isDeferred(attribute) && typeof initial === "function" && !isSettled)) continue;
    readers.set(slot, () =>
      changed.has(slot) ? ((trial.hasReadChange = true), changed.get(slot)) : valueOf(record, attribute, true),
    );
  }
  return readers;
}

/** Restoring leaves a field that is no attribute as it is, so the stand-in has its present value. */
function fieldReaders(record: object, trial: Trial): Readers {
  const { attributes } = layouts.forRecord(record);
  const kept = (originals.peek(record)?.[OTHER_FIELDS] ?? {}) as Record<Key, unknown>;
  function read(key: Key): unknown {
    const now: unknown = Reflect.get(record, key);
    trial.hasReadUnknown ||= isObject(now) || !Object.hasOwn(kept, key) || !Object.is(kept[key], now);
    return now;
  }
  const keys = Reflect.ownKeys(record).filter((key) => !isInternalKey(key) && !attributes.has(key as string));
  return new Map(keys.map((key) => [key, () => read(key)]));
}

/** Runs a default on the values that a record had when it was last loaded or saved. It changes nothing in the record. */
export function tryOnPastValues(proxyOrRecord: object, attribute: Attribute): Trial {
  const record = behindProxy(proxyOrRecord) as object;
  const trial: Trial = { hasReadChange: false, hasReadUnknown: false };
  const standIn = Object.create(prototypeOf(record)) as object;
  for (const [key, { value }] of ownDescriptors(record)) {
    const isHiddenState = typeof key === "string" && isInternalKey(key) && key !== originals.key;
    if (isHiddenState) Object.defineProperty(standIn, key, fieldDescriptor(value));
  }
  for (const [key, get] of [...attributeReaders(record, attribute, trial), ...fieldReaders(record, trial)]) {
    const set = (value: unknown): object => Object.defineProperty(standIn, key, fieldDescriptor(value));
    Object.defineProperty(standIn, key, { get, set, enumerable: true, configurable: true });
  }
  try {
    trial.value = computeDefault(standIn, attribute, false);
    return trial;
  } catch {
    // The old values do not suit it, or it needs the record's `#private` members.
    return { hasReadChange: false, hasReadUnknown: true };
  }
}
