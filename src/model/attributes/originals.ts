import { type RecordState, recordState } from "../../state/record-state.js";

/** What `originals` holds for one record. */
export type Originals = Readonly<Record<string, unknown>>;

/**
 * The values that `Dirty` measures a record's changes from, by attribute name. For an attribute that has no entry, the
 * original is its default. Building and loading a record write them, which is why they are kept here and not in `dirty/`.
 *
 * `Dirty` keeps its other notes in the same object, under internal names, since each further hidden property slows `new`.
 */
export const originals: RecordState<Originals> = /* @__PURE__ */ recordState("original values", true);

/** Drops every original but those whose names pass `isKept`. */
export function keepOriginals(record: object, isKept: (name: string) => boolean): void {
  const known = originals.peek(record);
  if (known) originals.note(record, Object.fromEntries(Object.entries(known).filter(([name]) => isKept(name))));
}
