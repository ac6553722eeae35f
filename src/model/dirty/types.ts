type ValuesOf<Self> = Self extends { readonly "~attributes"?: infer Values } ? Values : {};

/**
 * The instance members that `Dirty` adds. They take the names and types of the attributes from the host.
 *
 * @example
 * const commit = (record: DirtyInstance) => record.isChanged() && record.changesApplied();
 */
export interface DirtyInstance {
  /** Whether this attribute, or any, differs from what it was at the last `changesApplied`, or from its default. */
  isChanged<Values = {}>(this: object & { readonly "~attributes"?: Values }, name?: NoInfer<keyof Values>): boolean;
  /** The attributes that differ, each as `[was, now]`. */
  get changes(): { [Name in keyof ValuesOf<this>]?: [was: ValuesOf<this>[Name], now: ValuesOf<this>[Name]] };
  /** What `changes` was at the last `changesApplied`. */
  get previousChanges(): this["changes"];
  /** Takes the present values as the originals. Call it after saving, and after loading. */
  changesApplied(): void;
  /** Puts back the original values of these attributes, or of all. */
  restoreAttributes<Values = {}>(
    this: object & { readonly "~attributes"?: Values },
    ...names: NoInfer<keyof Values>[]
  ): void;
}
