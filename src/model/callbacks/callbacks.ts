import { asHelper, prototypeFor, shippedConcerns, withInstaller } from "../../compose/shipped.js";
import { Concern, type ConcernFactory } from "../../concern/concern.js";
import { checkFunction, checkName, checkOptions, checkSurplus, invalidArgument } from "../../support/arguments.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { checkHandler, describeHandler, type Guards, type Handler, readGuards } from "../handlers.js";
import { hotMethod } from "../hot-method.js";
import { type Body, buildChain, type Callback, isSameHandler, type CallbackKind } from "./chain.js";
import {
  CALLBACKS,
  callbacks,
  checkEvent,
  declaredFor,
  events,
  eventTables,
  preparedFor,
  prepareRunCallbacks,
} from "./registry.js";
import { runAsync } from "./run-async.js";
import type { CallbacksClass, CallbacksInstance } from "./types.js";

type Args = [
  event: string,
  handler: Handler,
  options?: Guards & Pick<Callback, "prepend" | "replace">,
  ...surplus: unknown[],
];

function addCallback(klass: object, kind: CallbackKind, [event, handler, options = {}, ...surplus]: Args): void {
  const call = `${nameOf(klass)}.${kind}`;
  const prototype = prototypeFor(CALLBACKS, klass);
  checkSurplus(call, 3, surplus);
  checkEvent(prototype, event);
  checkOptions(call, options, ["if", "unless", "prepend", "replace"]);
  checkHandler(call, handler);
  const { prepend, replace } = options;
  const callback = { ...readGuards(call, options), prepend, replace, event, kind, handler, skips: [] };
  // Building the chain now reports too many around handlers at the declaration that adds one too many, and not at each
  // later run.
  if (kind === "around") buildChain(event, [...declaredFor(prototype, event), callback]);
  callbacks.add(prototype, callback);
}

function addSkip(klass: object, kind: CallbackKind, [event, handler, options = {}, ...surplus]: Args): void {
  const target = nameOf(klass);
  const call = `${target}.skipCallback`;
  const prototype = prototypeFor(CALLBACKS, klass);
  checkSurplus(call, 4, surplus);
  if (!["before", "around", "after"].includes(kind)) throw invalidArgument(call, '"before", "around" or "after"', kind);
  checkEvent(prototype, event);
  checkOptions(call, options, ["if", "unless"]);
  checkHandler(call, handler);
  const { name: concern, leading, afters } = buildChain(event, declaredFor(prototype, event));
  if (![...leading, ...afters].some((callback) => isSameHandler({ kind, handler }, callback))) {
    const message = `${call} got ${describeHandler(handler)} that is not among the ${kind} handlers of ${concern}. Pass the kind, and the very name or function, that were registered.`;
    throw new ConcernError("UNKNOWN_HANDLER", message, { concern, target });
  }
  callbacks.add(prototype, { ...readGuards(call, options), event, kind, handler, isSkip: true, skips: [] });
}

const SharedMembers = /* @__PURE__ */ (() => {
  const defineRun = hotMethod({ name: "runCallbacks", arity: 2, plans: eventTables, prepare: prepareRunCallbacks });
  const concern = withInstaller(Concern("Callbacks"), (place) => {
    place.declare(shippedConcerns, CALLBACKS);
    defineRun(place);
  });
  return asHelper(
    concern
      .instanceMethods({
        // This method is not `async`, because that would allocate a second promise for each run.
        runCallbacksAsync(event: string, body: Body, ...surplus: unknown[]): Promise<unknown> {
          try {
            checkSurplus("runCallbacksAsync", 2, surplus);
            checkFunction("runCallbacksAsync", body);
            return runAsync(preparedFor(eventTables.forRecord(this), event).chain, this, body);
          } catch (error) {
            return Promise.reject(error);
          }
        },
      })
      .classMethods({
        before(...args: Args): void {
          addCallback(this, "before", args);
        },
        around(...args: Args): void {
          addCallback(this, "around", args);
        },
        after(...args: Args): void {
          addCallback(this, "after", args);
        },
        skipCallback(kind: CallbackKind, ...args: Args): void {
          addSkip(this, kind, args);
        },
      }),
  );
})();

/**
 * Lets a class declare `before`, `around` and `after` handlers for the named events. A subclass inherits its parent's
 * handlers, including any that are added later. Several `Callbacks(…)` on one class add up.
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
  return withInstaller(Concern("Callbacks").dependsOn(SharedMembers), (place) => place.declare(events, names));
}) as never;
