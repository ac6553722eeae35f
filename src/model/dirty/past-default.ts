import { initialValue } from "../../concern/definition.js";
import { internalName, isInternalKey } from "../../support/internal-keys.js";
import { fieldDescriptor, isObject, type Key, ownDescriptors, prototypeOf } from "../../support/objects.js";
import { isPlainData } from "../../support/plain-data.js";
import { silence } from "../../support/promises.js";
import { behindProxy } from "../../support/proxies.js";
import { isUnchanged, snapshotOf } from "../attributes/content.js";
import { type Attribute, isDeferred, type Layout, layouts } from "../attributes/layout.js";
import { originals } from "../attributes/originals.js";
import { hasValue, valueOf } from "../attributes/values.js";

// A lazy default that was overwritten unread is run only when `Dirty` needs the original. By then what it reads may have
// changed too, so that it gives the very value that was written. So it is tried on a stand-in that has the old values.

/** Whether a default function takes the record. One that takes no parameter gives the same, whatever has changed. */
export function readsRecord({ default: initial }: Attribute): boolean {
  return typeof initial === "function" && initial.length > 0;
}

/** The name under which `originals` has the values of the record's fields that are not attributes. */
const OTHER_FIELDS = /* @__PURE__ */ internalName("other fields");

function hasAllValues({ attributes }: Layout, record: object): boolean {
  for (const attribute of attributes.values()) if (!hasValue(record, attribute)) return false;
  return true;
}

/**
 * What to add to the originals of a record that is being loaded or saved. A default that has not run yet may read any field,
 * so until all have run, the values of the other fields are kept too.
 */
export function otherFieldsOf(layout: Layout, record: object): object | undefined {
  if (hasAllValues(layout, record)) return undefined;
  const fields = ownDescriptors(record).filter(
    ([key, each]) => typeof key === "string" && !layout.attributes.has(key) && each.enumerable && "value" in each,
  );
  return { [OTHER_FIELDS]: Object.fromEntries(fields.map(([key, { value }]) => [key, value])) };
}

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
interface StandInProperty {
  readonly key: Key;
  readonly read: (standIn: object) => unknown;
  readonly sets?: "hasReadChange" | "hasReadUnknown" | undefined;
}

function attributeProperties(record: object, asked: Attribute): StandInProperty[] {
  const known = originals.peek(record) ?? {};
  const properties: StandInProperty[] = [];
  for (const attribute of layouts.forRecord(record).attributes.values()) {
    const { name, slot: key, default: initial } = attribute;
    if (attribute === asked) continue;
    if (!hasValue(record, attribute)) {
      // Without the slot, the stand-in works an unread default out for itself. A random token must be the record's own.
      if (!readsRecord(attribute)) properties.push({ key, read: () => valueOf(record, attribute) });
      continue;
    }
    const now = behindProxy(valueOf(record, attribute));
    if (Object.hasOwn(known, name) || typeof initial !== "function") {
      const was = Object.hasOwn(known, name) ? behindProxy(known[name]) : initial;
      // An original that is not known is a symbol.
      const read = (standIn: object): unknown =>
        typeof was === "symbol" && attribute.lazy
          ? initialValue(attribute.default, standIn)
          : snapshotOf(attribute, was);
      const isSame = attribute.deep ? isUnchanged(attribute, was, now) : Object.is(was, now);
      properties.push({ key, read, sets: isSame ? undefined : "hasReadChange" });
    } else if (isDeferred(attribute)) {
      properties.push({ key, read: (standIn) => initialValue(attribute.default, standIn), sets: "hasReadChange" });
    } else properties.push({ key, read: () => now });
  }
  return properties;
}

/** Restoring leaves a field that is no attribute as it is, so the stand-in has its present value. */
function fieldProperties(record: object): StandInProperty[] {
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
  const properties = [...attributeProperties(record, attribute), ...fieldProperties(record)];
  if (!properties.some(({ sets }) => sets)) return trial;

  const standIn = Object.create(prototypeOf(record)) as object;
  for (const [key, { value }] of ownDescriptors(record)) {
    const isHiddenState = typeof key === "string" && isInternalKey(key) && key !== originals.key;
    if (isHiddenState) Object.defineProperty(standIn, key, fieldDescriptor(value));
  }
  const answers = new Map<Key, unknown>(ownDescriptors(standIn).map(([key, { value }]) => [key, value]));
  let hasRead = false;
  for (const { key, read, sets } of properties) {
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
    trial.value = initialValue(attribute.default, standIn);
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
