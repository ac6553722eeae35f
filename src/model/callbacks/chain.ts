import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Guards, guardsOf, type Handler, methodNamesAmong } from "../handlers.js";

export type Kind = "before" | "around" | "after";

/** One call of `before`, `around`, `after` or `skipCallback`. */
export interface Callback extends Guards {
  readonly event: string;
  readonly kind: Kind;
  readonly handler: Handler;
  readonly prepend?: boolean | undefined;
  readonly isSkip?: true;
}

/** What runs for one event on one class. */
export interface Chain {
  /** `Callbacks("save")`, for errors. */
  readonly name: string;
  /** Before and around handlers. Each around handler wraps all that follows it. */
  readonly leading: readonly Callback[];
  readonly afters: readonly Callback[];
  readonly methodNames: readonly (string | symbol)[];
}

export type Body = () => unknown;

/** Replays the declarations for one event, ancestors first. */
export function buildChain(event: string, declared: readonly Callback[]): Chain {
  let callbacks: Callback[] = [];
  for (const callback of declared) {
    const { kind, handler } = callback;
    if (callback.isSkip) callbacks = callbacks.filter((each) => each.kind !== kind || each.handler !== handler);
    else if (callback.prepend) callbacks.unshift(callback);
    else callbacks.push(callback);
  }
  return {
    name: `Callbacks(${JSON.stringify(event)})`,
    leading: callbacks.filter(({ kind }) => kind !== "after"),
    afters: callbacks.filter(({ kind }) => kind === "after"),
    methodNames: methodNamesAmong(callbacks.flatMap((callback) => [callback.handler, ...guardsOf(callback)])),
  };
}

/** The run has already reported its result, so the body must not run after all. */
export function lateProceed({ name: concern }: Chain, record: object): ConcernError {
  const target = nameOf(record);
  return new ConcernError(
    "LATE_PROCEED",
    `An around handler of ${concern} on ${target} called proceed after it had finished. Make the handler async, await what it waits for, and use runCallbacksAsync.`,
    { concern, target },
  );
}
