/** Instances of classes are stored as they are. Private members or methods give most of them away. */
type IsPlainObject<Value> = [Value] extends [Record<string, unknown>]
  ? true
  : { [Key in keyof Value]: Value[Key] extends Function ? unknown : Value[Key] } extends Value
    ? true
    : false;

// type-fest's ReadonlyDeep would do, but it resolves to an alias that type-fest does not export, and
// a library that published such a concern could then emit no declarations.
/**
 * A value stored as a frozen copy, as class attributes and config are: arrays and plain objects are
 * read-only at every depth.
 *
 * @example
 * const sort: Frozen<{ columns: string[] }> = { columns: ["id"] };
 */
export type Frozen<Value> = Value extends readonly unknown[]
  ? { readonly [Index in keyof Value]: Frozen<Value[Index]> }
  : Value extends object
    ? IsPlainObject<Value> extends true
      ? { readonly [Key in keyof Value]: Frozen<Value[Key]> }
      : Value
    : Value;
