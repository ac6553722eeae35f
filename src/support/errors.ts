/**
 * What went wrong, as a string that never changes between releases.
 *
 * @example
 * const code: ConcernErrorCode = "NOT_A_CONCERN";
 */
export type ConcernErrorCode =
  | "AMBIGUOUS_DISPATCH"
  | "ASYNC_HANDLER"
  | "ASYNC_HOOK"
  | "CIRCULAR_FACTORY"
  | "COPIED_CONCERN"
  | "FIELD_CONFLICT"
  | "FROZEN_TARGET"
  | "HIDDEN_ATTRIBUTE"
  | "HIDDEN_METADATA"
  | "INHERITED_CONCERN"
  | "INVALID_ARGUMENT"
  | "INVALID_ATTRIBUTE"
  | "INVALID_MIXIN"
  | "INVALID_RECORD"
  | "LATE_PROCEED"
  | "MISCOMPILED_SUPER"
  | "MISSING_BASE"
  | "NEEDED_CONCERN"
  | "NEEDS_FINALIZE"
  | "NEEDS_MIX"
  | "NESTED_VALIDATION"
  | "NOTHING_TO_OVERRIDE"
  | "NOT_A_CLASS"
  | "NOT_A_CONCERN"
  | "NOT_APPLIED"
  | "NO_DISPATCH_ID"
  | "NO_HANDLER"
  | "NO_HISTORY"
  | "NO_HOST"
  | "PERMANENT_CONCERN"
  | "PRIVATE_CONFLICT"
  | "RESERVED_MEMBER"
  | "SECOND_COPY"
  | "SECOND_HOST"
  | "SHARED_METADATA"
  | "SHARED_OBJECT"
  | "SUPER_IN_PLAIN_OBJECT"
  | "TOO_DEEP"
  | "TOO_MANY_CONCERNS"
  | "UNKNOWN_ATTRIBUTE"
  | "UNKNOWN_EVENT"
  | "UNKNOWN_HANDLER"
  | "UNMIXABLE_CLASS";

const MAX_MESSAGE = 1000;

/**
 * The one error class of this package. Branch on `code`; the message is for people.
 *
 * @example
 * try {
 *   exclude(class Post {}, Concern("Taggable"));
 * } catch (error) {
 *   if (error instanceof ConcernError) console.log(error.code); // => NOT_APPLIED
 * }
 */
export class ConcernError extends Error {
  /** What went wrong. */
  declare readonly code: ConcernErrorCode;
  /** The name of the concern at fault, if there is one. */
  declare readonly concern?: string;
  /** The name of the class or object at fault, if there is one. */
  declare readonly target?: string;
  /** The key of the member at fault, if there is one. */
  declare readonly member?: PropertyKey;
  /** The messages, by attribute, of an `INVALID_RECORD` or an `INVALID_ATTRIBUTE`. */
  declare readonly errors?: Record<string, string[]>;
  /** The messages of an `INVALID_ATTRIBUTE`, each with the dotted path of the value at fault, such as `lines.1.sku`. */
  declare readonly issues?: { attribute: string; message: string }[];

  constructor(
    code: ConcernErrorCode,
    message: string,
    subject?: Pick<ConcernError, "concern" | "target" | "member" | "errors" | "issues">,
  ) {
    // A message that is too long is cut in the middle, since the cause comes first and the remedy last.
    super(message?.length > MAX_MESSAGE ? `${message.slice(0, 599)}…${message.slice(-400)}` : message);
    Object.assign(this, { code }, subject);
  }
}

// This is not in a static block, because React Native's Babel preset refuses those.
Object.defineProperty(ConcernError.prototype, "name", { value: "ConcernError", writable: true, configurable: true });
