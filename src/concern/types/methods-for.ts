// The types of the members that `.methodsFor` and `.classMethodsFor` add.
// The types that this file exports are wrapped as `[…][0]`. That drops their names, so the compiler writes them out in a
// user's `.d.ts`, where a name would need an import from a path that users cannot reach.

/** The names that `methodsFor` gives. A key that is any `string` gives none, or every misspelt name would compile. */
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

/** A function takes on the `this` of its context, which no real class fits exactly. One that it declares itself stays. */
export type WithoutContextualThis<Method, Context> = [
  Method extends (this: infer This, ...args: infer Args) => infer Result
    ? (<Probe>() => Probe extends { this: This } ? 1 : 2) extends <Probe>() => Probe extends { this: Context } ? 1 : 2
      ? (...args: Args) => Result
      : Method
    : Method,
][0];
