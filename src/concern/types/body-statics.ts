import type { IsSome, Same, Surely } from "./clashes.js";

// The types of the static members that `.body` and `.mixin` add.
// The types that this file exports are wrapped as `[…][0]`. That drops their names, so the compiler writes them out in a
// user's `.d.ts`, where a name would need an import from a path that users cannot reach.

/** A mixin's own statics, without its constructor and without what it inherited. */
export type OwnStatics<Layer, Inherited> = [
  Exclude<keyof Layer, keyof Inherited | "prototype" | "name"> extends infer Own
    ? [Own] extends [never]
      ? {}
      : { [Key in keyof Layer as Key & Own]: Layer[Key] }
    : never,
][0];

/** Whether a type is one of `Own`, the two that a body has for its instances: the result of `new`, and its `prototype`. */
// A class with statics alone is the same as `never` to the compiler, but it does not have every key as `never` does.
type IsOwn<Value, Own extends [unknown, unknown]> = PropertyKey extends keyof Value
  ? false
  : true extends Same<Value, Own[0]> | Same<Value, Own[1]>
    ? true
    : false;

// This type and the next ask `IsOwn` twice: of the whole result, and then of each member of a union, such as `Own | undefined`.
type MentionsOwn<Result, Own extends [unknown, unknown]> =
  IsOwn<Result, Own> extends true
    ? true
    : Result extends Promise<infer Inner> | (infer Inner)[]
      ? MentionsOwn<Inner, Own>
      : IsOwn<Result, Own>;

type IsTuple<List> = "0" extends keyof List ? true : List extends [...unknown[], unknown] ? true : false;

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

/** A signature that returns the body's instances returns those of the class that was called. */
type Scoped<Args extends unknown[], Result, Own extends [unknown, unknown]> =
  true extends MentionsOwn<Result, Own>
    ? <Made>(this: abstract new (...args: never) => Made, ...args: Args) => Rehosted<Result, Own, Made>
    : (...args: Args) => Result;

/**
 * `Scoped`, for each overload. Inference sees only the last, and one that is there twice counts where it first stands, so
 * putting `Done` in front brings up the one before. That ends at a generic overload, which inference cannot repeat.
 */
type ScopedOverloads<Method, Own extends [unknown, unknown], Done = unknown, Previous = 0> = Done & Method extends (
  ...args: infer Args
) => infer Result
  ? Same<[Args, Result], Previous> extends true
    ? unknown
    : ScopedOverloads<Method, Own, Done & ((...args: Args) => Result), [Args, Result]> & Scoped<Args, Result, Own>
  : unknown;

/** The type of a body's static on its hosts. An overloaded method comes last as it is, for its generic overloads. */
type Scope<Method, Own extends [unknown, unknown]> = Method extends (...args: infer Args) => infer Result
  ? true extends MentionsOwn<Result, Own>
    ? Method extends { (...args: infer Earlier): unknown; (...args: never): unknown }
      ? Same<Earlier, Args> extends true
        ? Scoped<Args, Result, Own>
        : ScopedOverloads<Method, Own> & Method
      : never
    : Method
  : Method;

/** A body's own statics. */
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

/** Notes, for the compiler only, the empty maps of its dependencies that a body declares again. */
export type Maps<Keys extends PropertyKey, Late> = [
  Surely<IsSome<Keys>, true, Late> extends true ? { readonly "~maps"?: Record<Keys, true> } : unknown,
][0];
