import { isThenable, silence } from "../../support/promises.js";
import { callHandler, checkNames, type Guards, type Handler } from "../handlers.js";
import { type Body, type Callback, type Chain, HALT, lateProceed } from "./chain.js";

/**
 * The promise that `proceed` returns. It records whether the handler has waited for it, which is possible because
 * `await` calls the `then` of a subclass of `Promise`.
 */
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

/** Calls an `if` or `unless` guard, and returns its answer, which may be a promise. */
type Ask = (guard: Handler, record: object) => unknown;

const askForPromise: Ask = (guard, record) => Promise.resolve(callHandler(guard, record));

/** Calls `next` with a guard's answer: at once, or if the answer is a promise, when that has settled. */
function whenKnown(answer: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(answer) ? Promise.resolve(answer).then(next) : next(answer);
}

/** Whether the record passes both `if` and `unless`. The result is a promise if a guard returns one. */
function passes({ if: wanted, unless: unwanted }: Guards, record: object, ask: Ask): unknown {
  const isWanted = wanted === undefined || ask(wanted, record);
  if (unwanted === undefined) return isWanted;
  return whenKnown(isWanted, (value) => value && whenKnown(ask(unwanted, record), (isUnwanted) => !isUnwanted));
}

/**
 * Whether a handler should run: no `skipCallback` from index `start` on may apply to it, and its own guards must pass.
 * The result is a promise if a guard returns one.
 */
function applies(callback: Callback, record: object, ask: Ask = callHandler, start = 0): unknown {
  for (let index = start; index < callback.skips.length; index++) {
    const isSkipped = passes(callback.skips[index]!, record, ask);
    if (isThenable(isSkipped))
      return whenKnown(isSkipped, (value) => !value && applies(callback, record, ask, index + 1));
    if (isSkipped) return false;
  }
  return passes(callback, record, ask);
}

/**
 * Runs one around handler. If the code inside `proceed` fails and the handler awaited it, the handler can catch the
 * error. If the handler did not await it, the whole run fails.
 */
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

/**
 * Runs the before and around handlers from index `start` on, then the body, then `afters`. It awaits a result only if
 * that is a promise.
 */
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
    // The first handler's guard is asked synchronously, so it sees the record as it was at the call. Everything else
    // runs in a later microtask, after the caller's next statements.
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
