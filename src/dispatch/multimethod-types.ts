import type { AnyClass } from "../compose/shipped.js";
import type { AnyConcern } from "../concern/types/shape.js";

/** A class, a concern, a concern factory, or the constructor of a primitive. */
type Type = AnyClass | AnyConcern | ((...args: never) => AnyConcern) | BigIntConstructor | SymbolConstructor;

type BuiltIns =
  | [StringConstructor, string]
  | [NumberConstructor, number]
  | [BooleanConstructor, boolean]
  | [BigIntConstructor, bigint]
  | [SymbolConstructor, symbol]
  | [ArrayConstructor, unknown[]]
  | [MapConstructor, Map<unknown, unknown>]
  | [SetConstructor, Set<unknown>]
  | [ObjectConstructor, {}];

type BuiltInValue<Given, Pair = BuiltIns> = Pair extends [infer Constructor, infer Value]
  ? [Given, Constructor] extends [Constructor, Given]
    ? Value
    : never
  : never;

/**
 * The type that a handler gets for one of its `Type`s: `typeof Circle` gives `Circle`, and `StringConstructor` gives
 * `string`. The built-in ones are listed, since they would otherwise give a wrapper such as `String`, or `any[]`.
 */
type ValueOf<Given> = [BuiltInValue<Given>] extends [never]
  ? Given extends abstract new (...args: never) => infer Instance
    ? Instance
    : Given extends { [Symbol.hasInstance](value: unknown): value is infer Instance }
      ? Instance
      : unknown
  : BuiltInValue<Given>;

type ValuesOf<Types extends readonly Type[]> = { -readonly [Index in keyof Types]: ValueOf<Types[Index]> };

type After<Types extends readonly unknown[], Args extends unknown[]> = Types extends readonly [
  unknown,
  ...infer MoreTypes,
]
  ? Args extends [unknown?, ...infer MoreArgs]
    ? After<MoreTypes, MoreArgs>
    : []
  : Args;

/**
 * The parameters of a handler that come after those it dispatches on. For one type and the declared `[Shape, number]`,
 * it is `[number]`. If nothing was declared, the handler may name any further parameters.
 */
type Further<Types extends readonly unknown[], Args extends unknown[]> = unknown[] extends Args
  ? never[]
  : After<Types, Args>;

/**
 * A function that picks its handler by the types of its arguments. `Result` and `Args` are as declared
 * to `multimethod`; `Returned` collects what the handlers return, for when no result was declared.
 *
 * @example
 * const size: Multimethod<number> = multimethod<number>("size").on([String], (text) => text.length);
 */
export interface Multimethod<Result = unknown, Args extends unknown[] = unknown[], Returned = never> {
  (...args: Args): unknown extends Result ? ([Returned] extends [never] ? unknown : Returned) : Result;

  /**
   * Adds a handler, in place, for arguments of these types. Further arguments pass through. A second
   * handler for the same types replaces the first.
   *
   * @example
   * const pad = multimethod("pad").on([String, Number], (text, width) => text.padStart(width, "0"));
   */
  on<const Types extends readonly [Type, ...Type[]], Value extends Result>(
    types: Types,
    handler: (...args: [...ValuesOf<Types>, ...Further<Types, Args>]) => Value,
  ): Multimethod<Result, Args, unknown extends Result ? Returned | Value : never>;

  /**
   * Sets the handler for when no other matches, as for `null` and `undefined`.
   *
   * @example
   * console.log(multimethod("show").otherwise(() => "nothing")(null)); // => nothing
   */
  otherwise<Value extends Result>(
    handler: (...args: Args) => Value,
  ): Multimethod<Result, Args, unknown extends Result ? Returned | Value : never>;

  /**
   * Makes a child whose handlers override this one's for the same types. It sees handlers that this
   * one gains later.
   *
   * @example
   * const show = multimethod("show").on([Number], (n) => `${n}`);
   * const showHex = show.derive().on([Number], (n) => n.toString(16));
   * console.log(show(255), showHex(255)); // => 255 ff
   */
  derive(): Multimethod<Result, Args, Returned>;
}
