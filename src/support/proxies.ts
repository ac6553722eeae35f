import { chainOf, isObject, type Key, methodDescriptor, prototypeOf } from "./objects.js";

// All that the package knows about the insides of Immer's drafts and of Vue's proxies is in this file.

/** The key under which an Immer draft gives its internal state. */
export const DRAFT_STATE: symbol = /* @__PURE__ */ Symbol.for("immer-state");

/**
 * The values in an Immer draft's internal state, or `undefined` if this is not a draft. Among them are the object that
 * the draft was made from, and after that its working copy. They are found by position, since Immer's production build
 * renames the keys.
 */
export function draftEntries(value: object): unknown[] | undefined {
  const state = (value as Record<symbol, object | undefined>)[DRAFT_STATE];
  return state ? Object.values(state) : undefined;
}

/**
 * Whether `value` is an Immer draft of `original` that has only been read. Once a draft is modified, a flag in its
 * state is true.
 */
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

/** Keeps an assignment to a draft out of Immer's patches. Immer makes its patches from a map of the assigned keys. */
export function leaveOutOfPatches(draft: object, key: Key): void {
  for (const entry of draftEntries(draft)!) if (entry instanceof Map) entry.delete(key);
}

/**
 * Gives the object behind one of Vue's proxies, and any other value as it is. Vue stores the object and hands out the
 * proxy, so the two must count as one value.
 */
export function behindProxy(value: unknown): unknown {
  const raw = isObject(value) && (value as { __v_raw?: unknown }).__v_raw;
  return raw && prototypeOf(raw) === prototypeOf(value) && raw !== value ? behindProxy(raw) : value;
}

/**
 * Gives an Immer draft an own property. A draft accepts only assignments, and passes one to a setter on the prototype
 * if there is one. So that setter is taken away for a moment.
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
