import type { Concern } from "../../concern/concern.js";
import type { Same } from "../../concern/types/clashes.js";
import type { AttributesClass, AttributesInstance, AttributeSpecs } from "./types.js";

/** Whether each type is `unknown`. The first test is for a factory's type parameter, for which the second stays undecided. */
type Unknowns<Types> = {
  [Name in keyof Types]: [Types[Name]] extends [never] ? false : unknown extends Types[Name] ? true : false;
};

/** The names for which nothing was inferred. */
type UnknownNames<Types, Name = keyof Types> = Name extends PropertyKey
  ? Unknowns<Types> extends Record<Name, true>
    ? Name
    : never
  : never;

/**
 * An attribute with no default can be `undefined`. Mapping over `keyof Values` itself links each member to its spec,
 * for the editor. One of no type goes unlinked, or TypeScript 7 would print its spec, `{}`, as its type.
 */
type AccessorsOf<Values, Defaults, Untyped extends keyof Values> = [Values] extends [unknown]
  ? {
      -readonly [Name in keyof Values as Exclude<Name, Untyped>]: Name extends UnknownNames<Defaults>
        ? Values[Name] | undefined
        : Values[Name];
    } & ([Untyped] extends [never] ? unknown : { [Name in Untyped & string]: Values[Name] })
  : never;

/** `TypedSchema` again, since a user's declarations can spell out only a type that no module exports. */
type Typed<Input, Output> = {
  readonly "~standard": { readonly types?: { readonly input: Input; readonly output: Output } | undefined };
};

type InputOf<Schema> = Schema extends Typed<infer Input, unknown> ? Input : unknown;

type HiddenNames<Hidden, Name = Exclude<keyof Hidden, UnknownNames<Hidden>>> = Name extends keyof Hidden
  ? [Hidden[Name]] extends [false]
    ? never
    : Name
  : never;

/** A property for the compiler only, unless it would say nothing. */
type Note<Key extends string, Content> = [keyof Content] extends [never]
  ? unknown
  : { readonly [Same in Key]?: Content };

/** The detour through `infer` leaves no alias in a user's declarations. */
type ConcernWith<Members, Inputs, Hidden> = [Members] extends [infer Accessors extends object]
  ? Concern<Accessors & AttributesInstance<Accessors> & Inputs & Hidden, AttributesClass>
  : never;

/** Undecided while a spec's name is a type parameter, so that a factory's declarations hold the whole question. */
type ValueOfSpec<Spec> = Spec extends { schema: Typed<unknown, infer Output> }
  ? Output | (Spec extends { default: unknown } ? never : undefined)
  : Spec extends { default: (record: never) => infer Made }
    ? Made
    : Spec extends { default: infer Value }
      ? Value
      : unknown;

/** The compiler infers nothing from a spec whose name is still a type parameter, so those are read off the argument. */
type GenericNames<Given, Values> = [keyof Values] extends [never] ? keyof Given : Exclude<keyof Given, keyof Values>;

type GenericInputs<Given> = {
  [Name in keyof Given as Given[Name] extends { schema: object } ? Name : never]: InputOf<
    Given[Name]["schema" & keyof Given[Name]]
  >;
};

type GenericHidden<Given> = { [Name in keyof Given as Given[Name] extends { hidden: true } ? Name : never]: true };

type AttributesConcern<Values, Defaults, Schemas, Hidden, Given> =
  Same<{ names: keyof Given | keyof Values }, { names: keyof Values }> extends true
    ? ConcernWith<
        AccessorsOf<Values, Defaults, UnknownNames<Values> & keyof Values>,
        Note<
          "~inputs",
          { [Name in Exclude<keyof Schemas, UnknownNames<Schemas>>]: InputOf<{ "~standard": Schemas[Name] }> }
        >,
        Note<"~hidden", { [Name in HiddenNames<Hidden>]: true }>
      >
    : GenericConcern<
        AccessorsOf<Values, Defaults, UnknownNames<Values> & keyof Values> & {
          [Name in GenericNames<Given, Values>]: ValueOfSpec<Given[Name]>;
        },
        Given
      >;

type GenericConcern<Accessors extends object, Given> = [
  Concern<
    Accessors &
      AttributesInstance<Accessors> & {
        readonly "~inputs"?: GenericInputs<Given>;
        readonly "~hidden"?: GenericHidden<Given>;
      },
    AttributesClass
  >,
][0];

/** Infers `Given` from the argument, and asks nothing of it. */
type Noted<Given> = [Given, 0] extends [never, 0] ? Given : unknown;

export type MakeAttributes = <Values, Defaults, Schemas = {}, Hidden = {}, Given = {}>(
  specs: AttributeSpecs<Values, Defaults, Schemas, Hidden> & Noted<Given>,
) => AttributesConcern<Values, Defaults, Schemas, Hidden, Given>;

export type AccessorOnly = { normalize?: never; lazy?: never; history?: never };

export type MakeFields = <Values, Defaults, Schemas = {}, Hidden = {}, Given = {}>(
  specs: AttributeSpecs<Values, Defaults, Schemas, Hidden> &
    Noted<Given> &
    NoInfer<{ [Name in keyof Values]: AccessorOnly & object }>,
) => AttributesConcern<Values, Defaults, Schemas, Hidden, Given>;
