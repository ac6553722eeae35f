let journal: (() => void)[] | undefined;

/** How many transactions have started. If it grows while a hook runs, that hook has applied or excluded a concern. */
export let transactionCount = 0;

/**
 * Runs `work`. If that throws, every change that it recorded with `onRollback` is undone, those of nested transactions
 * too.
 */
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

/** Runs `work` so that its changes are final, even if a transaction is under way and then fails. */
export function withoutRollback(work: () => void): void {
  const outer = journal;
  journal = undefined;
  try {
    work();
  } finally {
    journal = outer;
  }
}
