import { internalName } from "../support/internal-keys.js";
import { isObject, type Key, methodDescriptor, ownValue, prototypeOf } from "../support/objects.js";
import { isPlainData } from "../support/plain-data.js";
import { assignToDraft, draftEntries, leaveOutOfPatches } from "../support/proxies.js";

/**
 * State that one record has, such as its errors, and that must stay out of equality, rows and JSON. It is an own,
 * non-enumerable property. A copy by descriptors shares the value, so replace the value and never change it in place.
 */
export interface RecordState<Value> {
  readonly key: string;
  /** An accessor for the prototype. It keeps the property non-enumerable when other code assigns it, as in copying. */
  readonly members: {};
  /** Reads it, and lets a reactive proxy see the read. */
  read(record: object): Value | undefined;
  /** Reads it unseen, so that no effect subscribes. */
  peek(record: object): Value | undefined;
  /** Writes it through any proxy, which may react to the write or, if it is read-only, drop it. */
  write(record: object, value: Value | undefined): void;
  /** Writes it past any proxy, for bookkeeping that nothing should react to. */
  note(record: object, value: Value | undefined): void;
  /** Whether the record was frozen before the last write, so that reading `key` does not tell the value. */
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

function ownersAmong(entries: readonly unknown[], key: Key): object[] {
  return entries.filter(isObject).filter((entry) => Object.hasOwn(entry, key));
}

/**
 * `applyPatches` assigns the key, which makes it enumerable unless the prototype has the accessor of `members`. A class
 * is given that on first need. A plain object has no prototype of its own to take it, so there the state gets no patch.
 */
function writeToDraft(draft: object, key: Key, value: unknown, members: object): void {
  const prototype = prototypeOf(draft);
  if (prototype && !isPlainData(draft) && !(key in prototype))
    Reflect.defineProperty(prototype, key, { ...Object.getOwnPropertyDescriptor(members, key), enumerable: false });
  assignToDraft(draft, key, value);
  if (!(key in (prototype ?? {}))) leaveOutOfPatches(draft, key);
  for (const owner of ownersAmong(draftEntries(draft)!, key)) tryDefine(owner, key, { enumerable: false });
}

/** Plain assignment is several times faster than `Reflect.set`, which is asked only to tell a refusal from a trap's error. */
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
 * Immer's working copy of a record leaves non-enumerable properties behind. With `seesBehindDraft`, a draft that lacks
 * the state answers with that of the record it was made from.
 */
export function recordState<Value>(purpose: string, seesBehindDraft = false): RecordState<Value> {
  const key = internalName(purpose);
  // Made on first need, which spares every other program a lookup on each read.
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
      // Defined first so that it is not enumerable, and then assigned, since Vue does not see a definition.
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

/** Whether two references reach one object, although either may be a proxy. */
export function isSameObject(one: object, other: object): boolean {
  if (one === other) return true;
  if (prototypeOf(one) !== prototypeOf(other)) return false;
  const token = Symbol();
  return tryDefine(one, PROBE, methodDescriptor(token)) && ownValue(other, PROBE) === token;
}
