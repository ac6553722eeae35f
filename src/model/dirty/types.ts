import type { Having, Shared } from "../attributes/types.js";

type ValuesOf<Self> = NonNullable<Self["~attributes" & keyof Self]>;
type ValueOf<Self, Name> = ValuesOf<Self>[Name & keyof ValuesOf<Self>];

// The compiler makes `Changes<this>` while it is still joining the members of `this`. If that reads one of them,
// TypeScript 5.9 and 6 start over and never finish (TS2589). A mapped type's keys are worked out at once, except in two
// forms: keys that come from an `as` clause, as here, and the keys of a type parameter, as in `Changes`.
// The conditional type serves `this` in a class body, where it makes the compiler fall back on the class's attributes.
type NamesOf<Self> = Self extends unknown
  ? { [Key in "~attributes" as Key extends keyof Self ? keyof NonNullable<Self[Key]> : never]: unknown }
  : never;

/**
 * For each changed attribute of a record, what it was and what it is. Leave the second type argument out.
 *
 * @example
 * class Post extends mix(Attributes({ title: { default: "" } }), Dirty) {}
 * const changes: Changes<Post> = { title: ["", "Hello"] };
 */
export type Changes<Self, Names = NamesOf<Self>> = {
  [Name in keyof Names]?: [was: ValueOf<Self, Name>, now: ValueOf<Self, Name>];
};

/**
 * The instance members that `Dirty` adds. They take the names and types of the attributes from the host.
 *
 * @example
 * const commit = (record: DirtyInstance) => record.isChanged() && record.changesApplied();
 */
export interface DirtyInstance {
  // Properties, since TypeScript 6 and 7 cannot resolve `this` in the type of an interface's getter.
  /** Whether this attribute, or any, differs from what it was at the last `changesApplied`, or from its default. */
  isChanged<Values = {}, Self = unknown, Late extends true = true>(
    this: object & Having<Self, Values, Late>,
    name?: NoInfer<keyof Shared<Self, Values, Late>>,
  ): boolean;
  /** The attributes that differ, each as `[was, now]`. */
  readonly changes: Changes<this>;
  /** What `changes` was at the last `changesApplied`. */
  readonly previousChanges: Changes<this>;
  /**
   * Takes the present values as the originals. Call it after saving. Given the values that were written, it takes those,
   * so that an edit made while the write was awaited is still a change.
   */
  changesApplied<Values = {}, Self = unknown, Late extends true = true>(
    this: object & Having<Self, Values, Late>,
    sent?: NoInfer<Partial<Shared<Self, Values, Late>>> & object,
  ): void;
  /** Puts back the original values of these attributes, or of all. */
  restoreAttributes<Values = {}, Self = unknown, Late extends true = true>(
    this: object & Having<Self, Values, Late>,
    ...names: NoInfer<keyof Shared<Self, Values, Late>>[]
  ): void;
}
