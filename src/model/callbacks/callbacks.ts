import { Concern, type ConcernFactory } from "../../concern/concern.js";
import { checkFunction, checkName, checkOptions, invalidArgument } from "../../support/arguments.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { checkHandler, describeHandler, guardsOf, type Handler } from "../handlers.js";
import type { Body, Callback, Kind } from "./chain.js";
import { checkEvent, currentChain, declareCallback, events, preparedFor } from "./registry.js";
import { runAsync } from "./run-async.js";
import type { CallbacksClass, CallbacksInstance } from "./types.js";

type Options = Pick<Callback, "if" | "unless" | "prepend">;

function addCallback(klass: object, kind: Kind, event: string, handler: Handler, options: Options = {}): void {
  const call = `${nameOf(klass)}.${kind}`;
  checkEvent(klass, event);
  checkOptions(call, options, ["if", "unless", "prepend"]);
  for (const each of [handler, ...guardsOf(options)]) checkHandler(call, each);
  declareCallback(klass, { ...options, event, kind, handler });
}

const classMethods = {
  before(event: string, handler: Handler, options?: Options): void {
    addCallback(this, "before", event, handler, options);
  },

  around(event: string, handler: Handler, options?: Options): void {
    addCallback(this, "around", event, handler, options);
  },

  after(event: string, handler: Handler, options?: Options): void {
    addCallback(this, "after", event, handler, options);
  },

  skipCallback(kind: Kind, event: string, handler: Handler): void {
    const target = nameOf(this);
    const call = `${target}.skipCallback`;
    if (!["before", "around", "after"].includes(kind))
      throw invalidArgument(call, '"before", "around" or "after"', kind);
    checkEvent(this, event);
    checkHandler(call, handler);
    const { name: concern, leading, afters } = currentChain(this, event);
    if (![...leading, ...afters].some((callback) => callback.kind === kind && callback.handler === handler)) {
      throw new ConcernError(
        "UNKNOWN_HANDLER",
        `${call} got ${describeHandler(handler)} that is not among the ${kind} handlers of ${concern}. Pass the kind, and the very name or function, that were registered.`,
        { concern, target },
      );
    }
    declareCallback(this, { event, kind, handler, isSkip: true });
  },
};

const instanceMethods = {
  runCallbacks(event: string, body: Body): unknown {
    if (typeof body !== "function") checkFunction("runCallbacks", body);
    return preparedFor(this.constructor, event).run(this, body);
  },

  async runCallbacksAsync(event: string, body: Body): Promise<unknown> {
    checkFunction("runCallbacksAsync", body);
    return runAsync(preparedFor(this.constructor, event).chain, this, body);
  },
};

/**
 * Gives a class `before`, `around` and `after` handlers for the named events, in ActiveModel's order.
 * Chains are inherited live, and several `Callbacks(…)` on one class add up.
 *
 * @example
 * class Post extends mix(Callbacks("save")) {
 *   static { this.before("save", "trim"); }
 *   title = " Hello ";
 *   trim() { this.title = this.title.trim(); }
 *   save() { return this.runCallbacks("save", () => this.title); }
 * }
 * console.log(new Post().save()); // => Hello
 */
export const Callbacks: ConcernFactory<
  <Event extends string>(...events: Event[]) => Concern<CallbacksInstance<Event>, CallbacksClass>
> = /* @__PURE__ */ Concern.factory((...names: string[]) => {
  for (const name of [names[0], ...names]) checkName("Callbacks", name);
  return Concern("Callbacks")
    .instanceMethods(instanceMethods)
    .classMethods(classMethods)
    .classMethods(events.add(names));
}) as never;
