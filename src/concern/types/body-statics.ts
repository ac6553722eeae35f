import type { IsSome, Same, Surely } from "./clashes.js";

// The types of the static members that `.body` and `.mixin` add.
// The types that this file exports are wrapped as `[…][0]`. That drops their names, so the compiler writes them out in a
// user's `.d.ts`, where a name would need an import from a path that users cannot reach.

/**
 * The statics that a mixin function's class adds: all of its statics but `prototype`, `name` and those in `Inherited`.
 */
export type OwnStatics<Layer, Inherited> = [
  Exclude<keyof Layer, keyof Inherited | "prototype" | "name"> extends infer Own
    ? [Own] extends [never]
      ? {}
      : { [Key in keyof Layer as Key & Own]: Layer[Key] }
    : never,
][0];

/**
 * True if `Value` is the body's instance type. `Own` holds both of its spellings, `InstanceType<Body>` and
 * `Body["prototype"]`.
 */
// The first test rules out `never`, which the compiler takes to be the same as a body that has only statics.
type IsOwn<Value, Own extends [unknown, unknown]> = PropertyKey extends keyof Value
  ? false
  : true extends Same<Value, Own[0]> | Same<Value, Own[1]>
    ? true
    : false;

// True if a result has the body's instance type in it, as `Own`, `Own[]`, `Promise<Own>` and `Own | undefined` do.
// `IsOwn` is asked first of the whole result, and then of each member of a union.
type MentionsOwn<Result, Own extends [unknown, unknown]> =
  IsOwn<Result, Own> extends true
    ? true
    : Result extends Promise<infer Inner> | (infer Inner)[]
      ? MentionsOwn<Inner, Own>
      : IsOwn<Result, Own>;

type IsTuple<List> = "0" extends keyof List ? true : List extends [...unknown[], unknown] ? true : false;

/** A result with `Made` in place of the body's instance type: `Promise<Own[]>` becomes `Promise<Made[]>`. */
type Rehosted<Result, Own extends [unknown, unknown], Made> =
  IsOwn<Result, Own> extends true
    ? Made
    : Result extends Promise<infer Settled>
      ? Promise<Rehosted<Settled, Own, Made>>
      : Result extends (infer Item)[]
        ? IsTuple<Result> extends true
          ? { [Position in keyof Result]: Rehosted<Result[Position], Own, Made> }
          : Rehosted<Item, Own, Made>[]
        : IsOwn<Result, Own> extends true
          ? Made
          : Result;

/**
 * One signature of a static method, made to return the class that it is called on. `create(): Own` becomes
 * `<Made>(this: new () => Made) => Made`. A signature that does not mention `Own` is unchanged.
 */
type Scoped<Args extends unknown[], Result, Own extends [unknown, unknown]> =
  true extends MentionsOwn<Result, Own>
    ? <Made>(this: abstract new (...args: never) => Made, ...args: Args) => Rehosted<Result, Own, Made>
    : (...args: Args) => Result;

/**
 * Applies `Scoped` to each overload of a method. `infer` sees only the last overload, and a repeated overload counts at
 * its first position, so putting those that are `Done` in front reveals the one before. The walk stops at a generic
 * overload, which `infer` cannot reproduce.
 */
type ScopedOverloads<Method, Own extends [unknown, unknown], Done = unknown, Previous = 0> = Done & Method extends (
  ...args: infer Args
) => infer Result
  ? Same<[Args, Result], Previous> extends true
    ? unknown
    : ScopedOverloads<Method, Own, Done & ((...args: Args) => Result), [Args, Result]> & Scoped<Args, Result, Own>
  : unknown;

/**
 * The type that a body's static has on a host. A method that returns the body's instances returns the host's; anything
 * else is unchanged. An overloaded method also keeps its original type, at the end, so that its generic overloads still
 * work.
 */
type Scope<Method, Own extends [unknown, unknown]> = Method extends (...args: infer Args) => infer Result
  ? true extends MentionsOwn<Result, Own>
    ? Method extends { (...args: infer Earlier): unknown; (...args: never): unknown }
      ? Same<Earlier, Args> extends true
        ? Scoped<Args, Result, Own>
        : ScopedOverloads<Method, Own> & Method
      : never
    : Method
  : Method;

/**
 * The statics that a body adds to its host, each passed through `Scope`. Inherited statics and the `included` hook are
 * left out.
 */
export type BodyStatics<
  Body,
  Inherited,
  Made = Body extends abstract new (...args: never) => infer Made ? Made : never,
> = [
  [Exclude<keyof Body, keyof Inherited | "prototype" | "name" | "included">] extends [infer Keys]
    ? [Keys] extends [never]
      ? {}
      : { [Key in keyof Body as Key & Keys]: Scope<Body[Key], [Made, Body["prototype" & keyof Body]]> }
    : never,
][0];

/**
 * Records in `~maps`, for the compiler only, that a body declares again a member which a dependency has as an empty
 * map, such as `readonly events: {}`. Two such members add up and do not clash; see `UnlessMap` in `checks.ts`.
 */
export type Maps<Keys extends PropertyKey, Late> = [
  Surely<IsSome<Keys>, true, Late> extends true ? { readonly "~maps"?: Record<Keys, true> } : unknown,
][0];
