import type { Having, Shared } from "../attributes/types.js";

type ValuesOf<Self> = NonNullable<Self["~attributes" & keyof Self]>;
type ValueOf<Self, Name> = ValuesOf<Self>[Name & keyof ValuesOf<Self>];

// The attribute names of a record, as the keys of an object type: for a `Post` with a title, `{ title: unknown }`.
//
// The odd form avoids TS2589 on TypeScript 5.9 and 6. The compiler creates `Changes<this>` while it is still collecting
// the members of `this`, and reading one of them at that point starts an endless loop. The keys of a mapped type are
// read at once unless they come from an `as` clause, as here, or from a type parameter, as in `Changes`. The
// conditional type makes `this` in a class body resolve to the class's attributes.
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
  /** Whether this attribute, or any, differs from what it was at the last `changesApplied`, or from its default. */
  isChanged<Values = {}, Self = unknown, Late extends true = true>(
    this: object & Having<Self, Values, Late>,
    name?: NoInfer<keyof Shared<Self, Values, Late>>,
  ): boolean;
  // `changes` and `previousChanges` are declared as properties, because TypeScript 6 and 7 cannot resolve `this` in the
  // type of an interface's getter.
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
