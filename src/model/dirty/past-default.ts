import { initialValue } from "../../concern/definition.js";
import { internalName, isInternalKey } from "../../support/internal-keys.js";
import { fieldDescriptor, isObject, type Key, ownDescriptors, prototypeOf, sourceOf } from "../../support/objects.js";
import { isPlainData } from "../../support/plain-data.js";
import { silence } from "../../support/promises.js";
import { behindProxy } from "../../support/proxies.js";
import { isUnchanged, snapshotOf } from "../attributes/content.js";
import { type Attribute, isDeferred, type Layout, layouts } from "../attributes/layout.js";
import { originals } from "../attributes/originals.js";
import { hasValue, valueOf } from "../attributes/values.js";

// When a lazy attribute is written before it was ever read, `Dirty` still needs its default as the original value.
// Running the default now could give the wrong answer: if `slug` defaults to `title`, and both have been changed, the
// default gives the new slug, and the change is missed. So the default is run on a stand-in, an object that has the
// record's old values.

/**
 * True if the default is a function with a parameter. A function without one cannot read the record, so changes to the
 * record do not affect it.
 */
export function readsRecord({ default: initial }: Attribute): boolean {
  return typeof initial === "function" && initial.length > 0;
}

/** The key under which a record's originals also hold the values of its plain fields, those that are not attributes. */
const OTHER_FIELDS = /* @__PURE__ */ internalName("other fields");

function hasAllValues({ attributes }: Layout, record: object): boolean {
  for (const attribute of attributes.values()) if (!hasValue(record, attribute)) return false;
  return true;
}

/**
 * Returns the values of a record's plain fields, to be kept with its originals when it is loaded or saved. They are
 * needed only while some lazy default has not run, because that default may read any field.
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
  /** False if the default threw, or if its value might refer to the stand-in and so must not be handed out. */
  isUsable: boolean;
  /** True if the default read an attribute that has changed since the record was loaded or saved. */
  hasReadChange: boolean;
  /** True if the default read a plain field that has changed, or threw. */
  hasReadUnknown: boolean;
  /**
   * True if the default would give the same value on the real record, so that it need not be run a second time. That is
   * so when it only read attributes, and none of them has changed.
   */
  isLikeRealRun: boolean;
}

/**
 * One property of the stand-in: `read` gives its old value, and `sets` names the flag of the trial to set if the
 * default reads it.
 */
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
      // This attribute's own default is unread too. If that default reads the record, the stand-in runs it on the old
      // values. If it does not, as with a random token, the stand-in must get the real record's value.
      if (!readsRecord(attribute)) properties.push({ key, read: () => valueOf(record, attribute) });
      continue;
    }
    const now = behindProxy(valueOf(record, attribute));
    if (Object.hasOwn(known, name) || typeof initial !== "function") {
      const was = Object.hasOwn(known, name) ? behindProxy(known[name]) : initial;
      // A symbol here is `NO_VALUE` or `UNKNOWN_VALUE`: the old value is not known, so the default is run for it.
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

/**
 * The stand-in's properties for the record's plain fields. They give the present values, because `restoreAttributes`
 * does not restore plain fields.
 */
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

/**
 * True if a value certainly holds no reference to the stand-in. That can be checked only for primitives, dates and
 * plain data.
 */
function isSelfContained(root: unknown): boolean {
  // Iterating a Set also visits the items that are added along the way, and visits each item once, so cycles are safe.
  const reached = new Set([root]);
  for (const value of reached) {
    if (!isObject(value) || value instanceof Date) continue;
    if (!isPlainData(value)) return false;
    for (const [, each] of ownDescriptors(value)) reached.add(each.value).add(Reflect.get(each, "get"));
  }
  return true;
}

/** Finds the name of a function's only parameter, or the names in it if that is a plain `{ a, b: renamed }`. */
const ONLY_PARAMETER = /^(?:function\b)?[\s\w$]*\(\s*(?:([\w$]+)|\{([\s\w$,:]*)\})\s*\)|^([\w$]+)\s*=>/;

/**
 * True if a default might depend on the record's identity, as `(line) => lines.indexOf(line)` does. It would then give
 * a wrong value for the stand-in, and has to run on the real record too. Running it cannot reveal that, so this reads
 * its source, and gives false only if every use of the parameter plainly reads an attribute, as in `line.prefix`.
 */
function mayUseIdentity({ attributes, overrides }: Layout, attribute: Attribute): boolean {
  const source = sourceOf(attribute.default as Function);
  const match = ONLY_PARAMETER.exec(source);
  if (!match || /\barguments\b|\[native code\]/.test(source)) return true;
  const [head, parameter = match[3], destructured = ""] = match;
  // Finds each word of the source, with the property that is read from it. In `line.total()` no property is found, so
  // that counts as a use of `line` itself: the method gets it as `this`.
  const uses = [...source.slice(head.length).matchAll(/([\w$]+)(?=(?:\.([\w$]+)(?![\w$]|\s*(?:\?\.)?[(`]))?)/g)];
  const names = parameter
    ? uses.filter(([, word]) => word === parameter).map(([, , name]) => name ?? "")
    : (destructured.replaceAll(/:\s*[\w$]+/g, "").match(/[\w$]+/g) ?? []);
  // Hermes gives no source for a function's body, and so no names.
  return names.length === 0 || !names.every((name) => attributes.has(name) && !overrides.has(name));
}

/**
 * Runs a lazy default on a stand-in that has the values from the record's last load or save. If nothing has changed
 * since then, no stand-in is needed and the default is not run.
 */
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
  for (const { key, read, sets } of properties) {
    function set(value: unknown): void {
      Object.defineProperty(standIn, key, fieldDescriptor(value));
    }
    function get(): unknown {
      if (sets) trial[sets] = true;
      const value = read(standIn);
      answers.set(key, value);
      set(value);
      return value;
    }
    Object.defineProperty(standIn, key, { get, set, enumerable: true, configurable: true });
  }
  const isUnwritten = ([key, own]: [Key, PropertyDescriptor]): boolean =>
    !("value" in own) || (answers.has(key) && Object.is(answers.get(key), own.value));
  try {
    trial.value = initialValue(attribute.default, standIn);
    // Nothing awaits an async default's promise here, so a rejection would be unhandled and end the process.
    silence(trial.value);
    const hasReadNoChange = !trial.hasReadChange && !trial.hasReadUnknown;
    trial.isLikeRealRun =
      hasReadNoChange &&
      ownDescriptors(standIn).every(isUnwritten) &&
      !mayUseIdentity(layouts.forRecord(record), attribute);
    trial.isUsable = isSelfContained(trial.value);
  } catch {
    // The default failed on the old values, or it reads `#private` members, which the stand-in lacks.
    trial.hasReadUnknown = true;
  }
  return trial;
}
