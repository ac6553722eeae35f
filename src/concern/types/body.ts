// How `.body` tells the members that a class declares from those that it inherits.
//
// A class's type has both kinds, and a mapped type that left the inherited ones out would turn methods into properties and
// `this` into a fixed type. So the function that makes the class is generic, and its base carries two marks. Inside the
// function `Low & High` is undecided, and the base is whole. Its result is read with the constraints put in: `1 & 2`
// makes the base `never`, and the class is left with its own members.

/** For the compiler only; there are no such properties at run time. */
export interface LowMark<Low> {
  readonly "~body": Low;
  /** Inferring from a key that is this mark's alone makes two bases identical, so their members are not compared. */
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

/** The class that the function returns. `object` spares the comparison after inference, which would work out its members. */
export type ClassFrom<Make> = Make extends object | ((Base: never) => infer Body) ? Body : never;

/** The instances of a class. One with no members of its own counts as its base, which here is `never`. */
export type MembersOf<Body> = Body extends (abstract new (...args: never) => infer Members extends object)
  ? [Members] extends [never]
    ? {}
    : Members
  : {};

/** The public members. No other class passes for one that has protected members, so a `this` result is outlined too. */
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

/** What a body must be, given the types that are declared for it. */
export type BodyLike<Declared, DeclaredStatics> = (abstract new (
  ...args: never
) => object & ([Declared] extends [never] ? unknown : Outline<Declared>)) & {
  [Key in keyof DeclaredStatics as Exclude<Key, "prototype">]:
    | DeclaredStatics[Key]
    | OutlinedResult<DeclaredStatics[Key], Declared>;
};
