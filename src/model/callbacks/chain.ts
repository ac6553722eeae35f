import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Caller, type Guards, guardsOf, type Handler, type MemberNames, namesAmong } from "../handlers.js";

export type CallbackKind = "before" | "around" | "after";

/** One call of `before`, `around`, `after` or `skipCallback`. */
export interface Callback extends Guards {
  readonly event: string;
  readonly kind: CallbackKind;
  readonly handler: Handler;
  readonly prepend?: boolean | undefined;
  readonly replace?: boolean | undefined;
  readonly isSkip?: true;
  /**
   * The `if` and `unless` of each later `skipCallback` call for this handler. The handler is skipped in a run where any
   * one of them holds.
   */
  readonly skips: readonly Guards[];
}

/** The handlers that run for one event on one class. Its `name`, for errors, is for example `Callbacks("save")`. */
export interface Chain extends Caller {
  /** Before and around handlers. Each around handler wraps all that follows it. */
  readonly leading: readonly Callback[];
  readonly afters: readonly Callback[];
  readonly names: MemberNames;
}

export type Body = () => unknown;

/**
 * The most around handlers that one event may have. Each stays on the call stack while the later ones run, so the
 * number needs a limit.
 */
const MAX_AROUNDS = 500;

export function isSameHandler(one: Pick<Callback, "kind" | "handler">, other: Callback): boolean {
  return one.kind === other.kind && one.handler === other.handler;
}

function afterSkip(callback: Callback, skip: Callback): Callback[] {
  if (!isSameHandler(callback, skip)) return [callback];
  return guardsOf(skip).length > 0 ? [{ ...callback, skips: [...callback.skips, skip] }] : [];
}

/**
 * Builds the chain for one event from its declarations, ancestors' first, applying each `skipCallback`, `prepend` and
 * `replace` in turn.
 */
export function buildChain(event: string, declared: readonly Callback[]): Chain {
  const name = `Callbacks(${JSON.stringify(event)})`;
  let callbacks: Callback[] = [];
  for (const callback of declared) {
    if (callback.replace) callbacks = callbacks.filter((each) => !isSameHandler(each, callback));
    if (callback.isSkip) callbacks = callbacks.flatMap((each) => afterSkip(each, callback));
    else if (callback.prepend) callbacks.unshift(callback);
    else callbacks.push(callback);
  }
  if (callbacks.filter(({ kind }) => kind === "around").length > MAX_AROUNDS) {
    const message = `${name} would have over 500 around handlers, each inside the last. Join some, or use before and after.`;
    throw new ConcernError("TOO_DEEP", message, { concern: name });
  }
  return {
    name,
    remedy: "runCallbacksAsync",
    leading: callbacks.filter(({ kind }) => kind !== "after"),
    afters: callbacks.filter(({ kind }) => kind === "after"),
    names: namesAmong(
      callbacks.map(({ handler }) => handler),
      callbacks.flatMap((callback) => [callback, ...callback.skips]),
    ),
  };
}

/**
 * The error for an around handler that calls `proceed` after the run has ended. The caller has its result by then, so
 * the body must not run.
 */
export function lateProceed({ name: concern }: Chain, record: object): ConcernError {
  const target = nameOf(record);
  const message = `An around handler of ${concern} on ${target} called proceed after it had finished. Make the handler async, await what it waits for, and use runCallbacksAsync.`;
  return new ConcernError("LATE_PROCEED", message, { concern, target });
}

/**
 * Return it from a before handler to stop the run. The run then returns it too.
 *
 * @example
 * class Door extends mix(Callbacks("open")) {}
 * Door.before("open", () => HALT);
 * console.log(new Door().runCallbacks("open", () => "opened") === HALT); // => true
 */
export const HALT: unique symbol =
  // `Symbol.for` makes this the same value in a second copy of the package.
  /* @__PURE__ */ Symbol.for("HALT");
