import type { Concern } from "../../concern/concern.js";
import type { AttributesClass, AttributesInstance } from "../attributes/types.js";

/** A text that is any `string` gives no name, or every misspelt one would compile. */
type PredicateNames<Value extends string, Prefix extends string, Suffix extends string> = Value extends unknown
  ? {} extends Record<`${Prefix}${Value}${Suffix}`, true>
    ? never
    : `is${Capitalize<Prefix>}${Capitalize<Value>}${Capitalize<Suffix>}`
  : never;

/** The indexed access keeps this alias out of a user's declarations, also where the name is a type parameter. */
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
    /** Goes after it: "post" gives `isDraftPost`. */
    readonly suffix?: Suffix | undefined;
  },
) => EnumConcern<Name, Value, OrNull<Value, Nullable>, PredicateNames<Value, Prefix, Suffix>>;
