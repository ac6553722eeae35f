import { chainOf, isObject, type Key, methodDescriptor, prototypeOf } from "./objects.js";

// What the package knows of the proxies of Immer and Vue.

/** The key under which an Immer draft answers with its bookkeeping. */
export const DRAFT_STATE: symbol = /* @__PURE__ */ Symbol.for("immer-state");

/**
 * What Immer keeps about a draft, or `undefined` for any other value. Among the entries are the object that the draft
 * was made from, and then its working copy. They go by position, since Immer's production build renames them.
 */
export function draftEntries(value: object): unknown[] | undefined {
  const state = (value as Record<symbol, object | undefined>)[DRAFT_STATE];
  return state ? Object.values(state) : undefined;
}

/** Whether `value` is a draft of `original` that has only been read. Immer's first flag to be set says "modified". */
export function isUntouchedDraftOf(value: object, original: unknown): boolean {
  const entries = draftEntries(value);
  return !!entries?.includes(original) && !entries.includes(true);
}

/** The object that a draft was made from. */
export function originalOfDraft(draft: object): object | undefined {
  return draftEntries(draft)
    ?.filter(isObject)
    .find((entry) => prototypeOf(entry) === prototypeOf(draft));
}

/** Keeps what was assigned to a draft under this key out of Immer's patches, which it makes from a map of those keys. */
export function leaveOutOfPatches(draft: object, key: Key): void {
  for (const entry of draftEntries(draft)!) if (entry instanceof Map) entry.delete(key);
}

/** The object that one of Vue's proxies stands for. Vue hands out the proxy and stores the object, so the two are one value. */
export function behindProxy(value: unknown): unknown {
  const raw = isObject(value) && (value as { __v_raw?: unknown }).__v_raw;
  return raw && prototypeOf(raw) === prototypeOf(value) && raw !== value ? behindProxy(raw) : value;
}

/**
 * Gives a draft an own property. It takes only assignments, and hands those to the prototype's setter if there is one.
 * So the setter steps aside for a moment.
 */
export function assignToDraft(draft: object, key: Key, value: unknown): void {
  const holder = chainOf(prototypeOf(draft)).find((link) => Object.hasOwn(link, key)) ?? {};
  const accessor = Object.getOwnPropertyDescriptor(holder, key);
  Object.defineProperty(holder, key, methodDescriptor(undefined));
  try {
    Reflect.set(draft, key, value);
  } finally {
    if (accessor) Object.defineProperty(holder, key, accessor);
  }
}
