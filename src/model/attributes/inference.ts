import type { Concern } from "../../concern/concern.js";
import type { AttributesClass, AttributesInstance, AttributeSpecs, TypedSchema } from "./types.js";

/** The test for `never` also holds for a type parameter, as in a factory, for which the next could not be decided. */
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

type InputOf<Schema> = Schema extends TypedSchema<infer Input, unknown> ? Input : unknown;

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
type AttributesConcern<Values, Defaults, Schemas, Hidden> = [
  AccessorsOf<Values, Defaults, UnknownNames<Values> & keyof Values>,
] extends [infer Accessors extends object]
  ? Concern<
      Accessors &
        AttributesInstance<Accessors> &
        Note<"~inputs", { [Name in Exclude<keyof Schemas, UnknownNames<Schemas>>]: InputOf<Schemas[Name]> }> &
        Note<"~hidden", { [Name in HiddenNames<Hidden>]: true }>,
      AttributesClass
    >
  : never;

export type MakeAttributes = <Values, Defaults, Schemas = {}, Hidden = {}>(
  specs: AttributeSpecs<Values, Defaults, Schemas, Hidden>,
) => AttributesConcern<Values, Defaults, Schemas, Hidden>;
