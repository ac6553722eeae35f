// How `.body` tells the members that a class declares from those that it inherits.
//
// A class's type has both kinds, and a mapped type that left the inherited ones out would turn methods into properties and
// `this` into a fixed type. So the function that makes the class is generic, and its base carries two marks. Inside the
// function `Low & High` is undecided, and the base is whole. Its result is read with the constraints put in: `1 & 2`
// makes the base `never`, and the class is left with its own members.

/** For the compiler only; there are no such properties at run time. */
export interface LowMark<Low> {
  readonly "~body": Low;
  /**
   * A key that only this mark has. With it the compiler infers `Low`, finds two bases identical, and skips comparing
   * their members.
   */
  readonly "~low": Low;
}

export interface HighMark<High> {
  readonly "~body": High;
  readonly "~high": High;
}

/** The argument of `.body`. */
export type MakeBody<Instance, Statics, Body> = <Low extends 1, High extends 2>(
  // oxlint-disable-next-line typescript/no-explicit-any -- the compiler merges only this signature with a required class's
  Base: Statics & (new (...args: any[]) => LowMark<Low> & Instance & HighMark<High>),
) => Body;

/**
 * The class that a body's function returns. The `object |` makes the test pass at once after inference; otherwise the
 * compiler would compare the two functions, and work out all the class's members to do so.
 */
export type ClassFrom<Make> = Make extends object | ((Base: never) => infer Body) ? Body : never;

/**
 * The instance members that a body's class declares. A class that declares none has the type of its base, which here is
 * `never`, and gives `{}`.
 */
export type MembersOf<Body> = Body extends (abstract new (...args: never) => infer Members extends object)
  ? [Members] extends [never]
    ? {}
    : Members
  : {};

/**
 * The public members of a declared class, as a plain object type that a body can be checked against. A class with
 * protected members accepts no other class, so a method that returns the declared class may return its outline instead.
 */
type Outline<Declared> = { [Key in keyof Declared]: Declared[Key] | OutlinedResult<Declared[Key], Declared> };

type OutlinedResult<Method, Declared> = Method extends (...args: infer Args) => infer Result
  ? (...args: Args) => Outlined<Result, Declared>
  : Outlined<Method, Declared>;

type Outlined<Value, Declared> = Value extends Declared
  ? Outline<Declared>
  : Value extends Promise<infer Settled>
    ? Promise<Outlined<Settled, Declared>>
    : Value extends (infer Item)[]
      ? Outlined<Item, Declared>[]
      : Value;

/** The type that a body's class must fit when `.body<Declared, DeclaredStatics>` has type arguments. */
export type BodyLike<Declared, DeclaredStatics> = (abstract new (
  ...args: never
) => object & ([Declared] extends [never] ? unknown : Outline<Declared>)) & {
  [Key in keyof DeclaredStatics as Exclude<Key, "prototype">]:
    | DeclaredStatics[Key]
    | OutlinedResult<DeclaredStatics[Key], Declared>;
};
