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
