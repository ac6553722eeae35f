// The types of the members that `.methodsFor` and `.classMethodsFor` add.
// The types that this file exports are wrapped as `[…][0]`. That drops their names, so the compiler writes them out in a
// user's `.d.ts`, where a name would need an import from a path that users cannot reach.

/**
 * The names of the methods that `.methodsFor` adds: `NamesFor<"is*", "draft" | "live">` is `"isDraft" | "isLive"`. A
 * key of type `string` gives no name, or every misspelt method would compile.
 */
export type NamesFor<Pattern, Key extends string> = [
  Key extends unknown
    ? {} extends Record<Key, true>
      ? never
      : Pattern extends `${infer Prefix}*${infer Suffix}`
        ? Prefix extends ""
          ? `${Key}${Suffix}`
          : `${Prefix}${Capitalize<Key>}${Suffix}`
        : never
    : never,
][0];

/**
 * Removes from a function type the `this` that it only got from its context, because no real class would fit that type
 * exactly. A `this` parameter that the user wrote is kept.
 */
export type WithoutContextualThis<Method, Context> = [
  Method extends (this: infer This, ...args: infer Args) => infer Result
    ? (<Probe>() => Probe extends { this: This } ? 1 : 2) extends <Probe>() => Probe extends { this: Context } ? 1 : 2
      ? (...args: Args) => Result
      : Method
    : Method,
][0];
