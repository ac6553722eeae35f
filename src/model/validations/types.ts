import type { ClassWith, GuardOptions, HandlerOf } from "../handler-types.js";
import type { Schema } from "../schema.js";

interface RuleOptions<Instance, Members> extends GuardOptions<Instance, Members> {
  /** Runs only when `isValid` is given this context, or one of these. */
  on?: string | readonly string[] | undefined;
}

/**
 * The messages of a record's latest validation. A nested issue has a dotted path, as in `address.city`.
 *
 * @example
 * const { errors }: { errors: ValidationErrors } = new (mix(Validations))();
 * errors.add("title", "is taken");
 * console.log(errors.on("title"), errors.size); // => [ 'is taken' ] 1
 */
export interface ValidationErrors {
  /** Records a message. By custom, `"base"` stands for the record as a whole. */
  add(attribute: string, message: string): void;
  /** The messages for exactly this attribute or path. */
  on(attribute: string): string[];
  /** Removes every message. */
  clear(): void;
  /** Each message, in the order added. */
  [Symbol.iterator](): Iterator<{ attribute: string; message: string }>;
  /** The number of messages. */
  readonly size: number;
  /** The messages, by attribute or path. */
  toJSON(): Record<string, string[]>;
}

/**
 * The instance members that `Validations` adds.
 *
 * @example
 * const report = (record: ValidationsInstance) => (record.isValid() ? "ok" : record.errors.toJSON());
 */
export interface ValidationsInstance {
  /** The messages of the latest run. Not enumerable. */
  get errors(): ValidationErrors;
  /** Runs every rule that has no `on`, and those for `context`. Replaces `errors`. */
  isValid(context?: string): boolean;
  /** The same, waiting for asynchronous schemas, handlers and guards. */
  isValidAsync(context?: string): Promise<boolean>;
  /** Like `isValid`, but throws an `INVALID_RECORD` error, whose `errors` has the messages. */
  assertValid(context?: string): void;
}

/**
 * The macros that `Validations` adds.
 *
 * @example
 * const macros: ValidationsClass = mix(Validations);
 */
export interface ValidationsClass {
  /**
   * Adds a rule of your own, which reports through `record.errors.add`.
   *
   * @example
   * class Range extends mix(Validations) { from = 0; to = 0; }
   * Range.validate((range) => {
   *   if (range.to < range.from) range.errors.add("to", "is before from");
   * });
   */
  validate<Instance, Members>(
    this: ClassWith<Instance, Members>,
    handler: HandlerOf<Instance, Members>,
    options?: RuleOptions<Instance, Members>,
  ): void;

  /**
   * Checks an attribute with any Standard Schema: Zod, Valibot, ArkType. The value is never changed.
   *
   * @example
   * import { z } from "zod";
   * class Post extends mix(Validations) { title = ""; }
   * Post.validates("title", z.string().min(1), { on: "publish" });
   */
  validates<Instance, Members>(
    this: ClassWith<Instance, Members>,
    attribute: NoInfer<keyof Instance & string>,
    schema: Schema,
    options?: RuleOptions<Instance, Members>,
  ): void;
}

/**
 * The macros that `ValidationCallbacks` adds.
 *
 * @example
 * const macros: ValidationCallbacksClass = mix(ValidationCallbacks);
 */
export interface ValidationCallbacksClass extends ValidationsClass {
  /** Adds a handler that runs ahead of every rule. If it returns `HALT`, nothing more runs and the record is invalid. */
  beforeValidation: ValidationsClass["validate"];
  /** Adds a handler that runs after every rule, whether or not they passed, unless the run was halted. */
  afterValidation: ValidationsClass["validate"];
}
