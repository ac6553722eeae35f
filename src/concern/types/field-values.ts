import type { Frozen } from "./frozen.js";

// The types of the members that `.fields`, `.field`, `.classFields` and `.classAttributes` add.
// The types that this file exports are wrapped as `[…][0]`. That drops their names, so the compiler writes them out in a
// user's `.d.ts`, where a name would need an import from a path that users cannot reach.

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/**
 * True if `Value` is assignable to `Wanted`. Unlike a bare `extends`, this also resolves for a type parameter, if the
 * answer is the same whatever the parameter is.
 */
type Fits<Value, Wanted> = { value: Value } extends { value: Wanted } ? true : false;

/**
 * The type of a field, given its initial value: `Initialized<number>` is `number`, and `Initialized<() => string[]>` is
 * `string[]`. The first test lets a factory's `State extends string` resolve, because `State & Primitive` simplifies to
 * `State`.
 */
export type Initialized<Initializer> = [
  Fits<Initializer, Initializer & Primitive> extends true
    ? Initializer
    : Initializer extends (owner: never, options: never) => infer Value
      ? Value
      : Initializer,
][0];

// The members that `.fields` adds: `{ count: number; tags: () => string[] }` gives `{ count: number; tags: string[] }`.
// `AttributeValues` does the same for `.classAttributes`, whose values become read-only.
//
// Neither may be written inline in `Steps`. It would capture that interface's `this` type, each concern's type would
// nest in the next, and a chain of thirty steps would be too deep for the compiler.
export type FieldValues<Given> = [
  Given extends unknown
    ? IsKept<Given, Exclude<Given[keyof Given], Function>> extends true
      ? Given
      : { -readonly [Key in keyof Given]: Initialized<Given[Key]> }
    : never,
][0];
export type AttributeValues<Given> = [
  Given extends unknown
    ? IsKept<Given, Primitive> extends true
      ? Given
      : { -readonly [Key in keyof Given]: Frozen<Given[Key]> }
    : never,
][0];

/**
 * True if every value of `Given` is of the type `Kept` and writable, so that `Given` can be used without mapping it.
 * That matters because a `.d.ts` keeps the doc comments of an object literal's type, and drops those of a mapped type.
 */
type IsKept<Given, Kept> =
  (<Probe>() => Probe extends Given ? 1 : 2) extends <Probe>() => Probe extends KeptOf<Given, Kept> ? 1 : 2
    ? true
    : false;

type KeptOf<Given, Kept> = {
  -readonly [Key in keyof Given]: [Given[Key]] extends [never] ? [] : [Given[Key]] extends [Kept] ? Given[Key] : [];
};
