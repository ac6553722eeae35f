import type { AnyConcern, Shape } from "./shape.js";

/** Stands in for a parameter that no argument can satisfy, so that the compiler prints the sentence. */
export interface Misuse<Sentence extends string> {
  readonly misuse: Sentence;
}

type Quoted<Key> = Key extends string | number ? `'${Key}'` : "with a symbol key";

type NotAConcern<Value> = Value extends (...args: never) => AnyConcern
  ? "This is a concern factory. Call it with its arguments."
  : Value extends (...args: never) => unknown
    ? "This is not a concern. Wrap a mixin function in Concern(name).mixin(fn)."
    : "This is not a concern. Make one with Concern(name).";

type EitherAssignable<Left, Right> = [Left] extends [Right] ? true : [Right] extends [Left] ? true : false;

/**
 * The keys to which two sets of members give incompatible types. `config` and the type-only `~` keys
 * add up across concerns, so they are compared one level down.
 */
type Clashes<Earlier, Later, Key = keyof Earlier & keyof Later> = Key extends keyof Earlier & keyof Later
  ? Key extends "config" | `~${string}`
    ? DeepClashes<NonNullable<Earlier[Key]>, NonNullable<Later[Key]>, Key>
    : EitherAssignable<Earlier[Key], Later[Key]> extends true
      ? never
      : Key
  : never;

type DeepClashes<Earlier, Later, Parent, Key = keyof Earlier & keyof Later> = [Earlier, Later] extends [object, object]
  ? Key extends keyof Earlier & keyof Later
    ? DeepClashes<Earlier[Key], Later[Key], Key>
    : never
  : EitherAssignable<Earlier, Later> extends true
    ? never
    : Parent;

/** `keyof` hides a private member. Joined with a public one, it hides that too or collapses the whole type. */
type PrivateClashes<Base, Later, Key = keyof Later> = [Base & Later] extends [never]
  ? Key extends keyof Later
    ? [Base] extends [object & { [Same in Key]?: unknown }]
      ? never
      : Key
    : never
  : Exclude<keyof Later, PublicKeys<Base & Later>>;

type PublicKeys<Members> = keyof { [Key in keyof Members as Key]: 0 };

type Conflict<
  Keys,
  Kind extends string,
> = `The ${Kind} ${Quoted<Keys>} clashes with one that is already there. Rename one, or give both the same type.`;

/** Compared key by key, to name the key, and since an all-optional type rejects an unrelated one. */
type UnmetKeys<Host, Needs, Key = keyof Needs> = Key extends keyof Needs
  ? Key extends keyof Host
    ? [Host[Key]] extends [Needs[Key]]
      ? never
      : Key
    : {} extends Pick<Needs, Key>
      ? never
      : Key
  : never;

type Unmet<
  Host,
  Needs,
  Kind extends string,
> = `This concern requires the ${Kind} ${Quoted<UnmetKeys<Host, Needs>>}, which is missing or has another type.`;

/** What a list of concerns is checked against. `Skip` turns a check off. */
export interface Context {
  /** What is there before the first concern. */
  readonly instance: unknown;
  readonly statics: unknown;
  /** What is there after the last, and so has to meet the requirements. */
  readonly finalInstance: unknown;
  readonly finalStatics: unknown;
}

export type Skip = "skip";

type FaultOf<Next extends Shape, Instance, Statics, Where extends Context> =
  | Conflict<Clashes<Instance, Next["instance"]>, "member">
  | (Where["finalStatics"] extends Skip
      ? never
      : Conflict<PrivateClashes<Where["instance"], Next["instance"]>, "member">)
  | (Where["statics"] extends Skip ? never : Conflict<Clashes<Statics, Next["statics"]>, "static member">)
  | (Where["finalInstance"] extends Skip ? never : Unmet<Where["finalInstance"], Next["needs"], "member">)
  | (Where["finalStatics"] extends Skip ? never : Unmet<Where["finalStatics"], Next["staticNeeds"], "static member">);

/** A parameter list with a `Misuse` at the first argument at fault, or `never` if none is. */
export type FirstFault<
  Concerns,
  Where extends Context,
  Passed extends unknown[] = [],
  Instance = Where["instance"],
  Statics = Where["statics"],
> = Concerns extends readonly [infer Next, ...infer Rest]
  ? [Next] extends [AnyConcern]
    ? FaultOf<Next["~shape"], Instance, Statics, Where> extends infer Fault extends string
      ? [Fault] extends [never]
        ? FirstFault<
            Rest,
            Where,
            [...Passed, unknown],
            Next["~shape"]["instance"] & Instance,
            Next["~shape"]["statics"] & Statics
          >
        : [...Passed, Misuse<Fault>, ...unknown[]]
      : never
    : [...Passed, Misuse<NotAConcern<Next>>, ...unknown[]]
  : // A spread array: its members are unknown, but it must hold concerns.
    // Before an argument that needs context has been checked, nothing is known yet.
    Concerns extends readonly AnyConcern[]
    ? never
    : unknown[] extends Concerns
      ? never
      : [...Passed, ...AnyConcern[]];

/** The arguments themselves, which is where they are inferred from, unless one is at fault. */
export type Checked<Args extends readonly unknown[], Fault> = [Fault] extends [never]
  ? Args
  : Extract<Fault, unknown[]>;
