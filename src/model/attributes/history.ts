import { type RecordState, recordState } from "../../state/record-state.js";

/**
 * One assignment to a record, linked to the assignment before it. Entries are plain objects, so that Immer can replace
 * any draft that they hold.
 */
interface HistoryEntry {
  readonly name: string;
  readonly value: unknown;
  readonly earlier: HistoryEntry | undefined;
}

export const history: RecordState<HistoryEntry> = /* @__PURE__ */ recordState<HistoryEntry>("history");

export function remember(record: object, name: string, value: unknown): void {
  // Immer recurses into each new value until it meets a frozen object. The earlier entries are frozen, so that a long
  // history cannot overflow the stack.
  history.write(record, { name, value, earlier: Object.freeze(history.peek(record)) });
}

function oldestFirst(newest: HistoryEntry | undefined): HistoryEntry[] {
  const entries: HistoryEntry[] = [];
  for (let entry = newest; entry; entry = entry.earlier) entries.push(entry);
  return entries.reverse();
}

export function historyOf(record: object, name: string): unknown[] {
  return oldestFirst(history.read(record))
    .filter((entry) => entry.name === name)
    .map(({ value }) => value);
}

export function forgetHistory(record: object, isKept: (name: string) => boolean): void {
  const entries = oldestFirst(history.peek(record));
  if (entries.length === 0) return;
  history.note(record, undefined);
  for (const { name, value } of entries) if (isKept(name)) remember(record, name, value);
}
