import type { Frozen } from "./frozen.js";

// The types of the members that `.fields`, `.field`, `.classFields` and `.classAttributes` add.
// The types that this file exports are wrapped as `[…][0]`. That drops their names, so the compiler writes them out in a
// user's `.d.ts`, where a name would need an import from a path that users cannot reach.

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Unlike a bare `extends`, this can be decided for a type parameter, if the answer holds whatever the parameter is. */
type Fits<Value, Wanted> = { value: Value } extends { value: Wanted } ? true : false;

/** The first test is for a factory's `State extends string`, since `State & Primitive` simplifies to `State`. */
export type Initialized<Initializer> = [
  Fits<Initializer, Initializer & Primitive> extends true
    ? Initializer
    : Initializer extends (owner: never, options: never) => infer Value
      ? Value
      : Initializer,
][0];

/**
 * `Value`, hidden from inference until `Late` is known. A factory's result is expected to be any concern, from which the
 * compiler would infer `never` for a field. Unlike `NoInfer`, this leaves no trace in a user's declarations.
 */
export type Uninferred<Value, Late> = [[Value][Late extends true ? 0 : never]][0];

// Written inside the interface, these two would capture its `this` type. Each concern's type would then
// nest in the next one's, and a chain of thirty would be too deep for the compiler.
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
 * Whether an object literal's type serves as it is. Declarations keep its doc comments, and drop a mapped type's.
 * The test for `never` also holds for a type parameter, for which the answer could otherwise not be decided.
 */
type IsKept<Given, Kept> =
  (<Probe>() => Probe extends Given ? 1 : 2) extends <Probe>() => Probe extends KeptOf<Given, Kept> ? 1 : 2
    ? true
    : false;

type KeptOf<Given, Kept> = {
  -readonly [Key in keyof Given]: [Given[Key]] extends [never] ? [] : [Given[Key]] extends [Kept] ? Given[Key] : [];
};
