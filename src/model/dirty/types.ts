type ValuesOf<Self> = NonNullable<Self["~attributes" & keyof Self]>;

/**
 * For each changed attribute of a record, what it was and what it is.
 *
 * @example
 * class Post extends mix(Attributes({ title: { default: "" } }), Dirty) {}
 * const changes: Changes<Post> = { title: ["", "Hello"] };
 */
export type Changes<Self> = { [Name in keyof ValuesOf<Self>]?: [was: ValuesOf<Self>[Name], now: ValuesOf<Self>[Name]] };

/**
 * The instance members that `Dirty` adds. They take the names and types of the attributes from the host.
 *
 * @example
 * const commit = (record: DirtyInstance) => record.isChanged() && record.changesApplied();
 */
export interface DirtyInstance {
  // Properties, since TypeScript 6 and 7 cannot resolve `this` in the type of an interface's getter.
  /** Whether this attribute, or any, differs from what it was at the last `changesApplied`, or from its default. */
  isChanged<Values = {}>(this: object & { readonly "~attributes"?: Values }, name?: NoInfer<keyof Values>): boolean;
  /** The attributes that differ, each as `[was, now]`. */
  readonly changes: Changes<this>;
  /** What `changes` was at the last `changesApplied`. */
  readonly previousChanges: Changes<this>;
  /** Takes the present values as the originals. Call it after saving, and after loading. */
  changesApplied(): void;
  /** Puts back the original values of these attributes, or of all. */
  restoreAttributes<Values = {}>(
    this: object & { readonly "~attributes"?: Values },
    ...names: NoInfer<keyof Values>[]
  ): void;
}
