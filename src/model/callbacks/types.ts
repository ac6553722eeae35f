import type { CallableKeys } from "../../concern/types/method-name.js";
import type { ClassWith, GuardOptions, HandlerOf } from "../handler-types.js";
import type { HALT } from "./chain.js";

type EventOf<Members> = Members extends { readonly "~events"?: infer Events }
  ? keyof NonNullable<Events> & string
  : never;

interface CallbackOptions<Instance, Members> extends GuardOptions<Instance, Members> {
  /** Puts the handler ahead of those declared so far, inherited ones included. */
  prepend?: boolean | undefined;
  /** Supersedes any earlier registration of this handler, inherited ones included, for this class and its subclasses. */
  replace?: boolean | undefined;
}

/**
 * The instance members that `Callbacks` adds.
 *
 * @example
 * const save = (record: CallbacksInstance<"save">) => record.runCallbacks("save", () => true);
 */
export interface CallbacksInstance<Event extends string> extends Runners {
  /** For the compiler only; there is no such property at run time. */
  readonly "~events"?: Record<Event, true>;
}

// The methods take the event names from `this`, so that several `Callbacks(…)` on one class share one signature.
interface Runners {
  /**
   * Runs `body` inside the event's handlers. Returns its value, or `HALT` if the run was stopped.
   *
   * @example
   * class Post extends mix(Callbacks("save")) {
   *   save() { return this.runCallbacks("save", () => "saved"); }
   * }
   */
  runCallbacks<Events, Result>(
    this: { readonly "~events"?: Events },
    event: NoInfer<keyof Events & string>,
    body: () => Result,
  ): Result | typeof HALT;

  /**
   * Like `runCallbacks`, but waits for each handler, each guard and the body in turn.
   *
   * @example
   * class Post extends mix(Callbacks("save")) {
   *   save() { return this.runCallbacksAsync("save", async () => "saved"); }
   * }
   */
  runCallbacksAsync<Events, Result>(
    this: { readonly "~events"?: Events },
    event: NoInfer<keyof Events & string>,
    body: () => Result,
  ): Promise<Awaited<Result> | typeof HALT>;
}

/**
 * The macros that `Callbacks` adds.
 *
 * @example
 * class Post extends mix(Callbacks("save")) {}
 * const macros: CallbacksClass = Post;
 */
export interface CallbacksClass {
  /**
   * Adds a handler that runs before the body. It may return `HALT` to stop the run.
   *
   * @example
   * class Post extends mix(Callbacks("save")) {
   *   static { this.before("save", "trim", { if: (post) => post.title !== "" }); }
   *   title = "";
   *   trim() { this.title = this.title.trim(); }
   * }
   */
  before<Instance, Members>(
    this: ClassWith<Instance, Members>,
    event: EventOf<Members>,
    handler: HandlerOf<Instance, Members>,
    options?: CallbackOptions<Instance, Members>,
  ): void;

  /**
   * Adds a handler that wraps the later handlers and the body. If it does not call `proceed`, the run stops.
   *
   * @example
   * class Post extends mix(Callbacks("save")) {}
   * Post.around("save", (post, proceed) => { console.log("begin"); proceed(); console.log("commit"); });
   */
  around<Instance, Members>(
    this: ClassWith<Instance, Members>,
    event: EventOf<Members>,
    handler: HandlerOf<Instance, Members, [proceed: () => unknown]>,
    options?: CallbackOptions<Instance, Members>,
  ): void;

  /**
   * Adds a handler that runs last, outside every around handler, unless the run was stopped.
   *
   * @example
   * class Post extends mix(Callbacks("save")) {}
   * Post.after("save", (post) => console.log("saved", post));
   */
  after<Instance, Members>(
    this: ClassWith<Instance, Members>,
    event: EventOf<Members>,
    handler: HandlerOf<Instance, Members>,
    options?: CallbackOptions<Instance, Members>,
  ): void;

  /**
   * Skips a handler for this class and its subclasses. Give the same name or the same function that declared it. With
   * `if` or `unless`, it is skipped only in the runs where that condition holds.
   *
   * @example
   * class Post extends mix(Callbacks("save")) { notify() {} }
   * Post.after("save", "notify");
   * class Draft extends Post {}
   * Draft.skipCallback("after", "save", "notify");
   */
  skipCallback<Instance, Members>(
    this: ClassWith<Instance, Members>,
    kind: "before" | "around" | "after",
    event: EventOf<Members>,
    handler: HandlerOf<Instance, Members, [proceed: () => unknown]> | NoInfer<CallableKeys<Members, []>>,
    options?: GuardOptions<Instance, Members>,
  ): void;
}
