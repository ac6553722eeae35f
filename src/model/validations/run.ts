import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isThenable } from "../../support/promises.js";
import { refusePromise } from "../handlers.js";
import { type Findings, type Ledger, ledgerOf } from "./ledger.js";
import { type Rule, type Task, tasksOf } from "./rules.js";

function start(ledger: Ledger): Findings {
  return (ledger.shown = { serial: ++ledger.started, messages: new Map() });
}

/** A slow run does not overwrite the findings of a newer one. */
function finish(ledger: Ledger, findings: Findings): boolean {
  if (findings.serial > ledger.finished.serial) ledger.shown = ledger.finished = findings;
  return findings.messages.size === 0;
}

/** After a run that threw, `errors` is what it was before. */
function abandon(ledger: Ledger, findings: Findings): void {
  if (ledger.shown === findings) ledger.shown = ledger.finished;
}

function perform(ledger: Ledger, findings: Findings, task: Task): unknown {
  const outer = ledger.running;
  ledger.running = findings;
  try {
    return task.call();
  } finally {
    ledger.running = outer;
  }
}

export function validate(record: object, rules: readonly Rule[]): boolean {
  const ledger = ledgerOf(record);
  const findings = start(ledger);
  const tasks = tasksOf(record, rules, findings);
  try {
    for (let next = tasks.next(); !next.done;) {
      const result = perform(ledger, findings, next.value);
      next = tasks.next(refusePromise(result, "Validations", record, next.value, "isValidAsync"));
    }
  } catch (error) {
    abandon(ledger, findings);
    throw error;
  }
  return finish(ledger, findings);
}

/**
 * After an `await`, nothing says which run a handler's `errors.add` belongs to. So only one handler
 * of a record is left pending at a time, and the others wait their turn. Schemas need no turn.
 */
export async function validateAsync(record: object, rules: readonly Rule[]): Promise<boolean> {
  const ledger = ledgerOf(record);
  if (ledger.running) {
    const target = nameOf(record);
    throw new ConcernError(
      "NESTED_VALIDATION",
      `A validation of ${target} called isValidAsync on the same record, and each would wait for the other. Share the rule between the contexts with { on: […] }.`,
      { concern: "Validations", target },
    );
  }
  const findings = start(ledger);
  const tasks = tasksOf(record, rules, findings);
  try {
    for (let next = tasks.next(); !next.done;) {
      const { writes } = next.value;
      if (writes) while (ledger.waiting) await ledger.waiting.done;
      let result = perform(ledger, findings, next.value);
      if (isThenable(result)) {
        const pending = Promise.resolve(result);
        const release = (): void => (ledger.waiting = undefined);
        if (writes) ledger.waiting = { findings, done: pending.then(release, release) };
        result = await pending;
      }
      next = tasks.next(result);
    }
  } catch (error) {
    abandon(ledger, findings);
    throw error;
  }
  return finish(ledger, findings);
}
