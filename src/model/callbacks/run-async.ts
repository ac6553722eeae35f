import { silence } from "../../support/promises.js";
import { callHandler, checkNames, type Guards } from "../handlers.js";
import { type Body, type Callback, type Chain, lateProceed } from "./chain.js";
import { HALT } from "./halt.js";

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

async function passes(guards: Guards, record: object): Promise<boolean> {
  return (
    (guards.if === undefined || !!(await callHandler(guards.if, record))) &&
    (guards.unless === undefined || !(await callHandler(guards.unless, record)))
  );
}

async function applies(callback: Callback, record: object): Promise<boolean> {
  for (const skip of callback.skips) if (await passes(skip, record)) return false;
  return passes(callback, record);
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

async function runLeading(chain: Chain, start: number, record: object, body: Body): Promise<unknown> {
  for (let index = start; index < chain.leading.length; index++) {
    const callback = chain.leading[index]!;
    if (!(await applies(callback, record))) continue;
    if (callback.kind === "around")
      return runAround(chain, callback, record, () => runLeading(chain, index + 1, record, body));
    if ((await callHandler(callback.handler, record)) === HALT) return HALT;
  }
  return body();
}

export async function runAsync(chain: Chain, record: object, body: Body): Promise<unknown> {
  checkNames(chain.name, record, chain.names);
  const result = await runLeading(chain, 0, record, body);
  if (result === HALT) return result;
  for (const callback of chain.afters) if (await applies(callback, record)) await callHandler(callback.handler, record);
  return result;
}
