import type { Misuse } from "./checks.js";
import type { Erased, IsGeneric, Quoted, Same } from "./clashes.js";
import type { IsPart } from "./shape.js";

// What `privateMethods` and `overrides` check, on the spot or through a concern's rules.

export type PrivateRules<Members> = [Members] extends [unknown]
  ? { refuses: { [Key in keyof Members as Key]?: "This name is private to a concern. Rename one of the two." } }
  : never;

/** The members that can be overridden. A part takes `All`: inferring `Known` would make the compiler work out its host. */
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

type ReturnsSelf<Needs, Key> = Key extends keyof Needs
  ? NonNullable<Needs[Key]> extends (...args: never) => infer Result
    ? [Awaited<Result>] extends [Needs & object]
      ? true
      : never
    : never
  : never;

type HasGetter<Members> =
  Same<{ [Key in keyof Members]: 0 }, { -readonly [Key in keyof Members]: 0 }> extends true ? never : true;

/**
 * What overrides add to the instance type. In two cases they keep the types of what they override. An inferred type
 * cannot say `this`, so it would cost a required method that returns the record its host's type. And to join two
 * getters the compiler works out both types, and so a part's host.
 */
export type OverrideTypes<Members, Needs, Rules> = true extends
  | ReturnsSelf<Needs, keyof Members>
  | (IsPart<Rules> extends true ? HasGetter<Members> : never)
  ? {}
  : Members;
