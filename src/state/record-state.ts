import { internalName } from "../support/internal-keys.js";
import { isObject, type Key, methodDescriptor, ownValue, prototypeOf } from "../support/objects.js";
import { isPlainData } from "../support/plain-data.js";
import { assignToDraft, draftEntries, leaveOutOfPatches } from "../support/proxies.js";

/**
 * One piece of hidden state that each record has, such as its errors. It is an own, non-enumerable property, so it
 * stays out of JSON and of comparisons.
 *
 * A copy of the record's descriptors shares the value. So always store a new value, and never change one in place.
 */
export interface RecordState<Value> {
  readonly key: string;
  /**
   * An accessor under `key`, to put on the prototype. When other code assigns the key, as a copying function may, its
   * setter keeps the new property non-enumerable.
   */
  readonly members: {};
  /** Reads the state. A reactive proxy sees the read, so a Vue effect runs again when the state changes. */
  read(record: object): Value | undefined;
  /** Reads the state without a reactive proxy seeing it. */
  peek(record: object): Value | undefined;
  /** Writes the state with an assignment. A reactive proxy reacts to that, and a read-only proxy drops it. */
  write(record: object, value: Value | undefined): void;
  /** Writes the state by defining the property, which no reactive proxy reacts to. This is for internal bookkeeping. */
  note(record: object, value: Value | undefined): void;
  /**
   * Whether the state is kept beside the record because the record is frozen. Reading `record[key]` would then be
   * wrong.
   */
  isKeptOutside(record: object): boolean;
}

/** `Reflect.defineProperty`, which also returns false for an Immer draft. A draft refuses by throwing. */
export function tryDefine(record: object, key: Key, descriptor: PropertyDescriptor): boolean {
  try {
    return Reflect.defineProperty(record, key, descriptor);
  } catch {
    return false;
  }
}

function ownersAmong(entries: readonly unknown[], key: Key): object[] {
  return entries.filter(isObject).filter((entry) => Object.hasOwn(entry, key));
}

/**
 * Writes the state to an Immer draft. Immer makes a patch for the write, and applying that patch later assigns the key.
 * To keep the property non-enumerable then, a class gets the accessor in `members`. A plain object has no class to take
 * it, so its patch is dropped.
 */
function writeToDraft(draft: object, key: Key, value: unknown, members: object): void {
  const prototype = prototypeOf(draft);
  if (prototype && !isPlainData(draft) && !(key in prototype))
    Reflect.defineProperty(prototype, key, { ...Object.getOwnPropertyDescriptor(members, key), enumerable: false });
  assignToDraft(draft, key, value);
  if (!(key in (prototype ?? {}))) leaveOutOfPatches(draft, key);
  for (const owner of ownersAmong(draftEntries(draft)!, key)) tryDefine(owner, key, { enumerable: false });
}

/**
 * Assigns a property, and returns whether that worked. Plain assignment is several times faster than `Reflect.set`,
 * which is used only after a failure: it returns false for a frozen record, and throws again if a proxy threw.
 */
function tryAssign(record: object, key: Key, value: unknown): boolean {
  try {
    (record as Record<Key, unknown>)[key] = value;
    return true;
  } catch {
    return Reflect.set(record, key, value);
  }
}

const EMPTY: PropertyDescriptor = { value: undefined, writable: true, configurable: true };

/**
 * Makes a `RecordState`. When Immer copies a record for a draft, it leaves non-enumerable properties behind. With
 * `seesBehindDraft`, such a draft reads the state of the record that it was made from.
 */
export function recordState<Value>(purpose: string, seesBehindDraft = false): RecordState<Value> {
  const key = internalName(purpose);
  // The state of frozen records. The map is made when first needed, which spares other programs a lookup on each read.
  let ofFrozen: WeakMap<object, Value | undefined> | undefined;

  function peek(record: object): Value | undefined {
    if (ofFrozen?.has(record)) return ofFrozen.get(record);
    const own = Object.getOwnPropertyDescriptor(record, key);
    if (own || !seesBehindDraft) return own?.value as Value | undefined;
    const entries = draftEntries(record);
    const [original] = entries ? ownersAmong(entries, key) : [];
    return original && (ownValue(original, key) as Value);
  }

  function note(record: object, value: Value | undefined): void {
    if (tryDefine(record, key, Object.hasOwn(record, key) ? { value } : methodDescriptor(value))) return;
    (ofFrozen ??= new WeakMap()).set(record, value);
  }

  function write(record: object, value: Value | undefined): void {
    if (draftEntries(record)) writeToDraft(record, key, value, members);
    else {
      // The property is defined first, so that it is not enumerable. The value is then assigned, since Vue does not see
      // a definition.
      const isOwn = Object.hasOwn(record, key) || tryDefine(record, key, EMPTY);
      if (!isOwn || !tryAssign(record, key, value)) return void (ofFrozen ??= new WeakMap()).set(record, value);
    }
    ofFrozen?.delete(record);
  }

  const members = {
    get [key]() {
      return undefined;
    },
    set [key](value: Value | undefined) {
      write(this, value);
    },
  };

  return {
    key,
    peek,
    note,
    write,
    isKeptOutside: (record) => !!ofFrozen?.has(record),
    members,
    read(record) {
      Reflect.has(record, key);
      return peek(record);
    },
  };
}

const PROBE = /* @__PURE__ */ internalName("probe");

/**
 * Whether two references lead to the same object, when either may be a proxy of it. It writes a token through one, and
 * looks for it through the other.
 */
export function isSameObject(one: object, other: object): boolean {
  if (one === other) return true;
  if (prototypeOf(one) !== prototypeOf(other)) return false;
  const token = Symbol();
  return tryDefine(one, PROBE, methodDescriptor(token)) && ownValue(other, PROBE) === token;
}
