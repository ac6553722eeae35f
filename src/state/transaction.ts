let journal: (() => void)[] | undefined;

/** Counts transactions. If it has grown while a hook ran, the hook has applied or excluded a concern. */
export let transactionCount = 0;

/** Runs `work`; if it throws, undoes what it recorded, the work of nested transactions included. */
export function transaction<Result>(work: () => Result): Result {
  const outer = journal;
  const undos = (journal = outer ?? []);
  const start = undos.length;
  transactionCount++;
  try {
    return work();
  } catch (error) {
    while (undos.length > start) undos.pop()!();
    throw error;
  } finally {
    journal = outer;
  }
}

export function isInTransaction(): boolean {
  return journal !== undefined;
}

/** Records how to take a change back. Outside a transaction the change is final. */
export function onRollback(undo: () => void): void {
  journal?.push(undo);
}

/** Runs `work` so that no transaction under way takes it back. */
export function withoutRollback(work: () => void): void {
  const outer = journal;
  journal = undefined;
  try {
    work();
  } finally {
    journal = outer;
  }
}
