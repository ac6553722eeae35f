import type { Concern } from "../../concern/concern.js";
import type { AttributesClass, AttributesInstance } from "../attributes/types.js";

/**
 * Converts an enum's value to the form that it has in a getter's name under `camelCase: true`. It is exported because
 * it can appear in your `.d.ts` files.
 *
 * @example
 * const word: PascalCased<"web_widget" | "WEB-WIDGET"> = "WebWidget";
 */
export type PascalCased<Text extends string> = Text extends `${infer First}_${infer Rest}`
  ? `${PascalCased<First>}${PascalCased<Rest>}`
  : Text extends `${infer First}-${infer Rest}`
    ? `${PascalCased<First>}${PascalCased<Rest>}`
    : Text extends `${infer First} ${infer Rest}`
      ? `${PascalCased<First>}${PascalCased<Rest>}`
      : Capitalize<Text extends Uppercase<Text> ? Lowercase<Text> : Text>;

/**
 * The names of an enum's getters: the value "draft" with the prefix "review" gives "isReviewDraft". A value of type
 * `string` gives no name, or every misspelt getter would compile. If `CamelCase` is `boolean`, the result has only the
 * names that are spelt the same with and without it.
 */
type PredicateNames<
  Value extends string,
  Prefix extends string,
  Suffix extends string,
  CamelCase,
> = Value extends unknown
  ? {} extends Record<`${Prefix}${Value}${Suffix}`, true>
    ? never
    : (false extends CamelCase ? `is${Capitalize<Prefix>}${Capitalize<Value>}${Capitalize<Suffix>}` : string) &
        (true extends CamelCase ? `is${PascalCased<Prefix>}${PascalCased<Value>}${PascalCased<Suffix>}` : string)
  : never;

/**
 * The concern that `Enum` returns. Wrapping it as `[…][0]` makes a user's `.d.ts` show the result and not this private
 * alias.
 */
type EnumConcern<Name extends string, Value, Stored, Predicates extends string> = [
  Concern<
    Record<Name, Stored> & AttributesInstance<Record<Name, Stored>> & Readonly<Record<Predicates, boolean>>,
    AttributesClass & Readonly<Record<`${Name}Values`, readonly Value[]>>
  >,
][0];

type OrNull<Value, Nullable> = [Value | (Nullable extends true ? null : never)][0];

export type MakeEnum = <
  Name extends string,
  Value extends string,
  Nullable extends boolean = false,
  Prefix extends string = "",
  Suffix extends string = "",
  CamelCase extends boolean = false,
>(
  name: Name,
  values: readonly Value[],
  options?: {
    /** The value of a new record. Without it, that is the first value or, if `nullable`, `null`. */
    readonly default?: NoInfer<OrNull<Value, Nullable>> | undefined;
    /** Allows `null` as well. */
    readonly nullable?: Nullable | undefined;
    /** Goes before the value in each getter's name: "review" gives `isReviewDraft`. */
    readonly prefix?: Prefix | undefined;
    /** Goes after the value in each getter's name: "post" gives `isDraftPost`. */
    readonly suffix?: Suffix | undefined;
    /** Joins the words in each getter's name: "web_widget" gives `isWebWidget`, and "IN PROGRESS" gives `isInProgress`. */
    readonly camelCase?: CamelCase | undefined;
  },
) => EnumConcern<Name, Value, OrNull<Value, Nullable>, PredicateNames<Value, Prefix, Suffix, CamelCase>>;
