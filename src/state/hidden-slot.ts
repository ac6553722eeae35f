import { hiddenKey } from "../support/internal-keys.js";
import { type Key, methodDescriptor, ownValue, prototypeOf } from "../support/objects.js";

/**
 * A record's own, non-enumerable property, for state that must stay out of equality, rows and JSON. Copies by
 * descriptor carry it, so its value is replaced and never changed in place.
 */
export interface HiddenSlot<Value> {
  readonly key: string;
  /** A getter for `key`, to go on the prototype. It keeps the slot hidden in an Immer draft. */
  readonly members: {};
  /** Reads it, and lets a reactive proxy see the read. */
  read(record: object): Value | undefined;
  /** Reads it unseen, so that no effect subscribes. */
  peek(record: object): Value | undefined;
  /** Writes it, and lets a proxy see the write. */
  write(record: object, value: Value | undefined): void;
  /** Writes it unseen, for bookkeeping that nothing should react to. */
  note(record: object, value: Value | undefined): void;
  /** Whether the record could not take the slot, so that reading `key` does not tell its value. */
  isKeptOutside(record: object): boolean;
}

/** An Immer draft refuses by throwing. */
export function tryDefine(record: object, key: Key, descriptor: PropertyDescriptor): boolean {
  try {
    return Reflect.defineProperty(record, key, descriptor);
  } catch {
    return false;
  }
}

export function hiddenSlot<Value>(purpose: string): HiddenSlot<Value> {
  const key = hiddenKey(purpose);
  const ofFrozen = new WeakMap<object, Value | undefined>();
  let isWriting = false;

  const peek = (record: object): Value | undefined =>
    ofFrozen.has(record) ? ofFrozen.get(record) : (ownValue(record, key) as Value | undefined);

  function note(record: object, value: Value | undefined): void {
    if (tryDefine(record, key, Object.hasOwn(record, key) ? { value } : methodDescriptor(value))) return;
    ofFrozen.set(record, value);
  }

  return {
    key,
    peek,
    note,
    isKeptOutside: (record) => ofFrozen.has(record),
    // A draft takes no definition, and assigning would make an enumerable key. But Immer reads the key
    // from the object behind the draft first, which is the moment to define it there.
    members: {
      get [key]() {
        if (isWriting) tryDefine(this, key, methodDescriptor(undefined));
        return undefined;
      },
    },
    read(record) {
      Reflect.has(record, key);
      return peek(record);
    },
    write(record, value) {
      if (!Object.hasOwn(record, key)) tryDefine(record, key, methodDescriptor(undefined));
      isWriting = true;
      try {
        // Assigned, since Vue does not see a definition.
        Reflect.set(record, key, value);
      } finally {
        isWriting = false;
      }
      // A frozen record refuses the assignment, and a read-only proxy drops it.
      if (ownValue(record, key) === value) ofFrozen.delete(record);
      else note(record, value);
    },
  };
}

const PROBE = /* @__PURE__ */ hiddenKey("probe");

/** Whether two references reach one object, although either may be a proxy. */
export function isSameObject(one: object, other: object): boolean {
  if (one === other) return true;
  if (prototypeOf(one) !== prototypeOf(other)) return false;
  const token = Symbol();
  return tryDefine(one, PROBE, methodDescriptor(token)) && ownValue(other, PROBE) === token;
}
