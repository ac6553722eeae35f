/**
 * True for the type of a plain object, and false for an instance of a class, which is not frozen. An instance is
 * recognized by its private members or its methods.
 */
type IsPlainObject<Value> = [Value] extends [Record<string, unknown>]
  ? true
  : { [Key in keyof Value]: Value[Key] extends Function ? unknown : Value[Key] } extends Value
    ? true
    : false;

// This does not use type-fest's `ReadonlyDeep`, which resolves to an alias that type-fest does not export. A library
// with such a concern could then not emit its declarations.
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
