import type { Misuse } from "./checks.js";
import type { Erased, IsGeneric, Quoted, Same } from "./clashes.js";
import type { IsPart } from "./shape.js";

// The checks of `.privateMethods` and `.overrides`. Some are made at the step, and others go into the concern's rules,
// to be made when the host is known.

export type PrivateRules<Members> = [Members] extends [unknown]
  ? { refuses: { [Key in keyof Members as Key]?: "This name is private to a concern. Rename one of the two." } }
  : never;

/**
 * The members that `.overrides` may override. Normally that is `Known`, those that are not generic. A part uses `All`,
 * because inferring `Known` would make the compiler work out the part's host.
 */
export type Overridden<Known, All, Rules> = IsPart<Rules> extends true ? All : Known;

type Incompatible<Key> = `The override of ${Quoted<Key>} does not fit the type of what it overrides.`;

/** Those of `Key` whose override in `Members` is not assignable to the member of `Parent`. */
type Unfit<Members, Parent, Key> = Key extends keyof Members & keyof Parent
  ? [Members[Key]] extends [IsGeneric<Parent[Key]> extends true ? Erased<Parent[Key]> : Parent[Key]]
    ? never
    : Key
  : never;

/**
 * The keys whose overrides can be checked at the `.overrides` step itself, which are the methods of an ordinary
 * concern. Getters, and all members of a part, are checked at the host, because working out their types this early
 * would lose `this` or need the host's type.
 */
type PromptKeys<Parent, Rules, Key> =
  IsPart<Rules> extends true
    ? never
    : Key extends keyof Parent
      ? NonNullable<Parent[Key]> extends Function
        ? Key
        : never
      : never;

/**
 * The contextual type for the methods of `.overrides`, which gives their parameters the types of the methods that they
 * override.
 */
export type OverrideContext<Parent, Rules> =
  IsPart<Rules> extends true ? unknown : { [Key in keyof Parent]?: Erased<Parent[Key]> } | object;

/**
 * `unknown` if the overrides are fine, or else a `Misuse` that names a member which overrides nothing or has the wrong
 * type.
 */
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

/** `true` if one of the required methods named by `Key` returns its own object, or a promise of it. */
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
 * What `.overrides` adds to the instance type. Normally that is the overrides themselves, but in two cases it adds
 * nothing, so that the overridden types stay. One is a required method that returns its object: an inferred type cannot
 * say `this`, so chaining would lose the host's type. The other is a getter in a part, whose type would need the
 * host's.
 */
export type OverrideTypes<Members, Needs, Rules> = true extends
  | ReturnsSelf<Needs, keyof Members>
  | (IsPart<Rules> extends true ? HasGetter<Members> : never)
  ? {}
  : Members;
