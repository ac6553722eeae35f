import { isThenable, silence } from "../../support/promises.js";
import { callHandler, checkNames, type Guards, type Handler } from "../handlers.js";
import { type Body, type Callback, type Chain, HALT, lateProceed } from "./chain.js";

/** What `proceed` returns. It notes whether the handler waited for it; `await` calls a subclass's `then`. */
class Proceeding extends Promise<unknown> {
  isAwaited = false;

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  override then<Fulfilled = unknown, Rejected = never>(
    onFulfilled?: ((value: unknown) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.isAwaited = true;
    return super.then(onFulfilled, onRejected);
  }
}

/** Calls a guard, and gives its answer or a promise of that. */
type Ask = (guard: Handler, record: object) => unknown;

const askForPromise: Ask = (guard, record) => Promise.resolve(callHandler(guard, record));

/** Hands an answer on to `next`: at once, or if it is a promise, when that has settled. */
function whenKnown(answer: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(answer) ? Promise.resolve(answer).then(next) : next(answer);
}

/** Gives a truthy value, or a promise of one, if the record passes both guards. */
function passes({ if: wanted, unless: unwanted }: Guards, record: object, ask: Ask): unknown {
  const isWanted = wanted === undefined || ask(wanted, record);
  if (unwanted === undefined) return isWanted;
  return whenKnown(isWanted, (value) => value && whenKnown(ask(unwanted, record), (isUnwanted) => !isUnwanted));
}

/** The same, for whether a handler runs: none of its skips from `start` on may pass, and its own guards must. */
function applies(callback: Callback, record: object, ask: Ask = callHandler, start = 0): unknown {
  for (let index = start; index < callback.skips.length; index++) {
    const isSkipped = passes(callback.skips[index]!, record, ask);
    if (isThenable(isSkipped))
      return whenKnown(isSkipped, (value) => !value && applies(callback, record, ask, index + 1));
    if (isSkipped) return false;
  }
  return passes(callback, record, ask);
}

/** A failure inside is the handler's to catch if it waited for `proceed`, and the run's if it did not. */
async function runAround(
  chain: Chain,
  around: Callback,
  record: object,
  inner: () => Promise<unknown>,
): Promise<unknown> {
  const attempts: { work: Promise<unknown>; handed: Proceeding; hasFailed: boolean }[] = [];
  let isOver = false;

  function proceed(): Promise<unknown> {
    if (isOver) throw lateProceed(chain, record);
    const work = inner();
    const attempt = { work, handed: new Proceeding((resolve) => resolve(work)), hasFailed: false };
    work.catch(() => (attempt.hasFailed = true));
    silence(attempt.handed);
    attempts.push(attempt);
    return attempt.handed;
  }

  try {
    await callHandler(around.handler, record, proceed);
  } finally {
    isOver = true;
  }
  let result: unknown = HALT;
  const uncaught = attempts.filter(({ handed, hasFailed }) => !(hasFailed && handed.isAwaited));
  for (const { work } of uncaught) result = await work;
  return result;
}

/** Runs the before and around handlers from `start` on, the body, and then `afters`. It waits only for what is a promise. */
async function runFrom(
  chain: Chain,
  start: number,
  afters: Chain["afters"],
  record: object,
  body: Body,
): Promise<unknown> {
  const { leading } = chain;
  let index = start;
  for (; index < leading.length; index++) {
    const callback = leading[index]!;
    // The very first guard sees the record as it is at the call. All else comes after the code that follows the call.
    const isDue = applies(callback, record, index === start ? askForPromise : callHandler);
    if (!(index === start || isThenable(isDue) ? await isDue : isDue)) continue;
    if (callback.kind === "around") break;
    const outcome = callHandler(callback.handler, record);
    if ((isThenable(outcome) ? await outcome : outcome) === HALT) return HALT;
  }

  const around = leading[index];
  const result = await (around
    ? runAround(chain, around, record, () => runFrom(chain, index + 1, [], record, body))
    : body());
  if (result === HALT) return result;
  for (const callback of afters) {
    const isDue = applies(callback, record);
    if (!(isThenable(isDue) ? await isDue : isDue)) continue;
    const outcome = callHandler(callback.handler, record);
    if (isThenable(outcome)) await outcome;
  }
  return result;
}

export function runAsync(chain: Chain, record: object, body: Body): Promise<unknown> {
  checkNames(chain.name, record, chain.names);
  return runFrom(chain, 0, chain.afters, record, body);
}
