import type { Concern } from "../../concern/concern.js";
import type { Same } from "../../concern/types/clashes.js";
import type { AttributesClass, AttributesInstance, AttributeSpecs } from "./types.js";

/**
 * Says of each type whether it is `unknown`: `Unknowns<{ a: string; b: unknown }>` is `{ a: false; b: true }`. The test
 * for `never` comes first so that a factory's type parameter can count as known; the second test alone would stay
 * unresolved.
 */
type Unknowns<Types> = {
  [Name in keyof Types]: [Types[Name]] extends [never] ? false : unknown extends Types[Name] ? true : false;
};

/**
 * The names whose type is `unknown`, meaning that nothing was inferred: `UnknownNames<{ a: string; b: unknown }>` is
 * `"b"`.
 */
type UnknownNames<Types, Name = keyof Types> = Name extends PropertyKey
  ? Unknowns<Types> extends Record<Name, true>
    ? Name
    : never
  : never;

/**
 * The members that attributes give a record. For `{ title: { default: "" }, age: { schema: z.number() } }` they are
 * `{ title: string; age: number | undefined }`, since an attribute with no default starts as `undefined`.
 *
 * Mapping over `keyof Values` lets an editor go from a member to its spec. An attribute with no type is added
 * separately, or TypeScript 7 would print its spec, `{}`, as its type.
 */
type AccessorsOf<Values, Defaults, Untyped extends keyof Values> = [Values] extends [unknown]
  ? {
      -readonly [Name in keyof Values as Exclude<Name, Untyped>]: Name extends UnknownNames<Defaults>
        ? Values[Name] | undefined
        : Values[Name];
    } & ([Untyped] extends [never] ? unknown : { [Name in Untyped & string]: Values[Name] })
  : never;

/**
 * A private copy of `TypedSchema`. The compiler can write a private type out in a user's `.d.ts`, whereas an exported
 * one would need an import from a path that users cannot reach.
 */
type Typed<Input, Output> = {
  readonly "~standard": { readonly types?: { readonly input: Input; readonly output: Output } | undefined };
};

type InputOf<Schema> = Schema extends Typed<infer Input, unknown> ? Input : unknown;

/**
 * The schema of one attribute, taken from the argument. For a factory's `S extends ZodType` that gives `S`, whereas
 * `Inferred` is only the constraint's. `Inferred` serves when a call has explicit type arguments.
 */
type SchemaOf<Given, Name, Inferred> = Name extends keyof Given
  ? NonNullable<Given[Name]["schema" & keyof Given[Name]]>
  : Inferred;

type HiddenNames<Hidden, Name = Exclude<keyof Hidden, UnknownNames<Hidden>>> = Name extends keyof Hidden
  ? [Hidden[Name]] extends [false]
    ? never
    : Name
  : never;

/**
 * An optional property that exists only for the compiler: `Note<"~hidden", { a: true }>` is
 * `{ "~hidden"?: { a: true } }`. With empty content it adds nothing.
 */
type Note<Key extends string, Content> = [keyof Content] extends [never]
  ? unknown
  : { readonly [Same in Key]?: Content };

/**
 * The concern that `Attributes(…)` returns. Passing `Members` through `infer` makes a user's `.d.ts` show the members
 * and not this private alias.
 */
type ConcernWith<Members, Inputs, Hidden> = [Members] extends [infer Accessors extends object]
  ? Concern<Accessors & AttributesInstance<Accessors> & Inputs & Hidden, AttributesClass>
  : never;

/**
 * The type of an attribute, read from its spec: `{ default: () => string[] }` gives `string[]`, and
 * `{ schema: ZodNumber }` gives `number | undefined`.
 */
type ValueOfSpec<Spec> = Spec extends { schema: Typed<unknown, infer Output> }
  ? Output | (Spec extends { default: unknown } ? never : undefined)
  : Spec extends { default: (record: never) => infer Made }
    ? Made
    : Spec extends { default: infer Value }
      ? Value
      : unknown;

/**
 * The names in the argument for which the compiler inferred no value. That happens when a name is a type parameter, as
 * in a factory; `ValueOfSpec` then reads the type from the spec.
 */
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
          { [Name in Exclude<keyof Schemas, UnknownNames<Schemas>>]: InputOf<SchemaOf<Given, Name, Schemas[Name]>> }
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

/** Makes the compiler infer `Given` as the whole type of the argument, without restricting what the argument may be. */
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
