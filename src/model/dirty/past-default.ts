import { isInternalKey } from "../../support/internal-keys.js";
import { fieldDescriptor, isObject, type Key, ownDescriptors, prototypeOf } from "../../support/objects.js";
import { isPlainData } from "../../support/plain-data.js";
import { silence } from "../../support/promises.js";
import { behindProxy } from "../../support/proxies.js";
import { isUnchanged, snapshotOf } from "../attributes/content.js";
import { type Attribute, isDeferred, layouts } from "../attributes/layout.js";
import { computeDefault, hasValue, OTHER_FIELDS, originals, readsRecord, valueOf } from "../attributes/values.js";

// A lazy default that was overwritten unread is run only when `Dirty` needs the original. By then what it reads may have
// changed too, so that it gives the very value that was written. So it is tried on a stand-in that has the old values.

export interface Trial {
  value?: unknown;
  /** False if it threw, or if its value may hold on to the stand-in. */
  isUsable: boolean;
  /** Whether it read an attribute that has changed since the record was loaded or saved. */
  hasReadChange: boolean;
  /** Whether it read some other field that has changed, or threw. */
  hasReadUnknown: boolean;
  /**
   * Whether it did just what it would do on the record, so that it need not run there too: it read only values that have
   * not changed, and left nothing on the stand-in. If it read none, it may have looked the record up by its identity.
   */
  isLikeRealRun: boolean;
}

/** How the stand-in answers for one property, and what it means if the default asks. */
interface Reader {
  readonly key: Key;
  readonly read: (standIn: object) => unknown;
  readonly sets?: "hasReadChange" | "hasReadUnknown" | undefined;
}

function attributeReaders(record: object, asked: Attribute): Reader[] {
  const known = originals.peek(record) ?? {};
  const readers: Reader[] = [];
  for (const attribute of layouts.forRecord(record).attributes.values()) {
    const { name, slot: key, default: initial } = attribute;
    if (attribute === asked) continue;
    if (!hasValue(record, attribute)) {
      // Without the slot, the stand-in works an unread default out for itself. A random token must be the record's own.
      if (!readsRecord(attribute)) readers.push({ key, read: () => valueOf(record, attribute, true) });
      continue;
    }
    const now = behindProxy(valueOf(record, attribute, true));
    if (Object.hasOwn(known, name) || typeof initial !== "function") {
      const was = Object.hasOwn(known, name) ? behindProxy(known[name]) : initial;
      // An original that is not known is a symbol.
      const read = (standIn: object): unknown =>
        typeof was === "symbol" && attribute.lazy
          ? computeDefault(standIn, attribute, false)
          : snapshotOf(attribute, was);
      const isSame = attribute.deep ? isUnchanged(attribute, was, now) : Object.is(was, now);
      readers.push({ key, read, sets: isSame ? undefined : "hasReadChange" });
    } else if (isDeferred(attribute)) {
      readers.push({ key, read: (standIn) => computeDefault(standIn, attribute, false), sets: "hasReadChange" });
    } else readers.push({ key, read: () => now });
  }
  return readers;
}

/** Restoring leaves a field that is no attribute as it is, so the stand-in has its present value. */
function fieldReaders(record: object): Reader[] {
  const { attributes } = layouts.forRecord(record);
  const kept = originals.peek(record)?.[OTHER_FIELDS] as Record<Key, unknown> | undefined;
  return ownDescriptors(record)
    .filter(([key]) => !isInternalKey(key) && !attributes.has(key as string))
    .map(([key, field]) => {
      const isKept = kept && typeof key === "string" && field.enumerable && "value" in field;
      const isChanged = isKept && !Object.is(behindProxy(kept[key]), behindProxy(field.value));
      return { key, read: (): unknown => Reflect.get(record, key), sets: isChanged ? "hasReadUnknown" : undefined };
    });
}

/** Only dates and plain data can be seen to hold no reference to the stand-in. */
function isSelfContained(root: unknown): boolean {
  // A Set visits what is added while it is iterated, and visits a cycle once.
  const reached = new Set([root]);
  for (const value of reached) {
    if (!isObject(value) || value instanceof Date) continue;
    if (!isPlainData(value)) return false;
    for (const [, each] of ownDescriptors(value)) reached.add(each.value).add(Reflect.get(each, "get"));
  }
  return true;
}

/** Runs a default on the values that a record had when it was last loaded or saved, unless nothing has changed since. */
export function tryOnPastValues(proxyOrRecord: object, attribute: Attribute): Trial {
  const record = behindProxy(proxyOrRecord) as object;
  const trial: Trial = { isUsable: false, hasReadChange: false, hasReadUnknown: false, isLikeRealRun: false };
  const readers = [...attributeReaders(record, attribute), ...fieldReaders(record)];
  if (!readers.some(({ sets }) => sets)) return trial;

  const standIn = Object.create(prototypeOf(record)) as object;
  for (const [key, { value }] of ownDescriptors(record)) {
    const isHiddenState = typeof key === "string" && isInternalKey(key) && key !== originals.key;
    if (isHiddenState) Object.defineProperty(standIn, key, fieldDescriptor(value));
  }
  const answers = new Map<Key, unknown>(ownDescriptors(standIn).map(([key, { value }]) => [key, value]));
  let hasRead = false;
  for (const { key, read, sets } of readers) {
    const set = (value: unknown): unknown => (Object.defineProperty(standIn, key, fieldDescriptor(value)), value);
    function get(): unknown {
      hasRead = true;
      if (sets) trial[sets] = true;
      return set(answers.set(key, read(standIn)).get(key));
    }
    Object.defineProperty(standIn, key, { get, set, enumerable: true, configurable: true });
  }
  const isUnwritten = ([key, own]: [Key, PropertyDescriptor]): boolean =>
    !("value" in own) || (answers.has(key) && Object.is(answers.get(key), own.value));
  try {
    trial.value = computeDefault(standIn, attribute, false);
    // No code awaits the promise of a trial, so its rejection would end the process.
    silence(trial.value);
    trial.isLikeRealRun =
      hasRead && !trial.hasReadChange && !trial.hasReadUnknown && ownDescriptors(standIn).every(isUnwritten);
    trial.isUsable = isSelfContained(trial.value);
  } catch {
    // The old values do not suit it, or it needs the record's `#private` members.
    trial.hasReadUnknown = true;
  }
  return trial;
}
