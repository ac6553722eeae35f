import type { Misuse } from "./checks.js";
import type { Erased, IsGeneric, Quoted, Same } from "./clashes.js";
import type { Frozen } from "./frozen.js";
import type { IsPart, RuleOf } from "./shape.js";

/** The class that a concern is applied to, as far as the concern knows it. */
export type Host<Instance, Statics> = [
  Statics & { new (...args: unknown[]): Instance; readonly prototype: Instance; readonly name: string },
][0];

/** An instance of that class. `NoInfer` keeps `constructor` out of the members' `this` type, and so of `Partial<this>`. */
export type Self<Instance, Statics> = [NoInfer<Instance> & { readonly constructor: Host<Instance, Statics> }][0];

/** An instance, as the concern's own code sees it. */
export type Seen<Members, Private, Rules> = [Private & Members & RuleOf<Rules, "host">][0];

/** `this` in a class method. A part's makes its host and no more, which is then what a scope returns. */
export type ClassSelf<Members, Statics, Private, Rules> =
  IsPart<Rules> extends true
    ? // Of several construct signatures `new` takes the first, and inference the last. A required base's stands between.
      (new (first?: unknown, ...rest: unknown[]) => Private & RuleOf<Rules, "host">) &
        Host<Private & RuleOf<Rules, "host">, Statics>
    : Host<Private & Members, Statics>;

/**
 * One argument. Given an ordinary parameter, the compiler's first pass reads each getter of an object literal while
 * `this` is unknown, and leaves it `any`. It skips that for a rest parameter that is no array type.
 */
export type One<Argument> = [argument: Argument] | [argument: Argument, none: never];

/**
 * Methods are checked against a declared interface, or else inferred. Inferring through a conditional
 * type widens `return "Hello"` to `string`, so that a host can override the method.
 */
export type Methods<Declared, Inferred> = [Declared] extends [never]
  ? [Inferred] extends [never]
    ? Inferred
    : object
  : NoInfer<Declared>;

/** The detour through `infer` keeps `Declared` from being inferred out of an expected result type. */
export type Added<Declared, Inferred> = [Declared] extends [never]
  ? Inferred
  : [Declared] extends [infer Same]
    ? Same
    : never;

export type Initializers<Given, Owner> = {
  [Key in keyof Given]:
    | ([Given[Key]] extends [object] ? Misuse<"An object would be shared. Give a function that makes it."> : object)
    | ((owner: Owner) => unknown)
    | string
    | number
    | bigint
    | symbol
    | null
    | undefined
    // Stands for `boolean`, which would make the compiler keep `false` as a literal type.
    | { valueOf(): boolean };
};

type Initialized<Initializer> = Initializer extends (owner: never) => infer Value ? Value : Initializer;

// Written inside the interface, these two would capture its `this` type. Each concern's type would then
// nest in the next one's, and a chain of thirty would be too deep for the compiler.
export type FieldValues<Given> = Given extends unknown
  ? IsKept<Given, Exclude<Given[keyof Given], Function>> extends true
    ? Given
    : { -readonly [Key in keyof Given]: Initialized<Given[Key]> }
  : never;
export type AttributeValues<Given> = Given extends unknown
  ? IsKept<Given, string | number | bigint | boolean | symbol | null | undefined> extends true
    ? Given
    : { -readonly [Key in keyof Given]: Frozen<Given[Key]> }
  : never;

/**
 * Whether an object literal's type serves as it is. Declarations keep its doc comments, and drop a mapped type's.
 * The test for `never` also holds for a type parameter, for which the answer could otherwise not be decided.
 */
type IsKept<Given, Kept> = Same<
  Given,
  { -readonly [Key in keyof Given]: [Given[Key]] extends [never] ? [] : [Given[Key]] extends [Kept] ? Given[Key] : [] }
>;

type RequiredKeys<Needs, Key> = Key extends keyof Needs ? ({} extends Pick<Needs, Key> ? never : Key) : never;

/** The required keys that `Members` has and that the concern did not supply before. */
export type Borrows<Members, Needs, Instance> = Exclude<
  RequiredKeys<Needs, keyof Members & keyof Needs>,
  keyof Instance
>;

/** A mixin's own statics, without its constructor and without what it inherited. */
export type OwnStatics<Layer, Inherited> =
  Exclude<keyof Layer, keyof Inherited | "prototype" | "name"> extends infer Own extends keyof Layer
    ? [Own] extends [never]
      ? {}
      : { [Key in keyof Layer as Key & Own]: Layer[Key] }
    : never;

/** Notes, for the compiler only, the statics that a concern defines with their parent's at hand. */
export type Chained<Members> = [Members] extends [unknown]
  ? { readonly "~chained"?: Record<keyof Members, true> }
  : never;

export type PrivateRules<Members> = [Members] extends [unknown]
  ? { refuses: { [Key in keyof Members as Key]?: "This name is private to a concern. Rename one of the two." } }
  : never;

/** What there is to override. To tell which members are `Known`, the compiler would work out a part's host. */
export type Overridden<Known, All, Rules> = IsPart<Rules> extends true ? All : Known;

type Incompatible<Key> = `The override of ${Quoted<Key>} does not fit the type of what it overrides.`;

type Unfit<Members, Parent, Key> = Key extends keyof Members & keyof Parent
  ? [Members[Key]] extends [IsGeneric<Parent[Key]> extends true ? Erased<Parent[Key]> : Parent[Key]]
    ? never
    : Key
  : never;

/**
 * The overrides whose types can be compared on the spot. The compiler works out a method's result while it still
 * knows `this` only if the method has a contextual signature. That is never so for a getter, and in a part it would
 * work out the host as well. The others are compared at the host.
 */
type PromptKeys<Parent, Rules, Key> =
  IsPart<Rules> extends true
    ? never
    : Key extends keyof Parent
      ? NonNullable<Parent[Key]> extends Function
        ? Key
        : never
      : never;

/** Gives the methods of `overrides` their contextual signatures, and so the types of their parameters. */
export type OverrideContext<Parent, Rules> =
  IsPart<Rules> extends true ? unknown : { [Key in keyof Parent]?: Erased<Parent[Key]> } | object;

/** What the argument of `overrides` must be as well. */
export type OverrideCheck<Members, Parent, Rules> = [keyof Members] extends [keyof Parent]
  ? Unfit<Members, Parent, PromptKeys<Parent, Rules, keyof Members>> extends infer Keys
    ? [Keys] extends [never]
      ? unknown
      : Misuse<Incompatible<Keys>>
    : never
  : Misuse<`There is no ${Quoted<Exclude<keyof Members, keyof Parent>>} to override in a dependency or a requirement.`>;

export type OverrideRules<Members, Parent, Rules> =
  Exclude<keyof Members, PromptKeys<Parent, Rules, keyof Members>> extends infer Keys extends PropertyKey
    ? [Keys] extends [never]
      ? unknown
      : { refuses: { [Key in Keys]?: [Unfit<Members, Parent, Key>] extends [never] ? unknown : Incompatible<Key> } }
    : never;

/**
 * What overrides add to the instance type. To join two getters the compiler works out both types, and so a part's
 * host. A part's getter therefore keeps the type of the one that it overrides.
 */
export type OverrideTypes<Members, Rules> =
  IsPart<Rules> extends true
    ? Same<{ [Key in keyof Members]: 0 }, { -readonly [Key in keyof Members]: 0 }> extends true
      ? Members
      : {}
    : Members;
