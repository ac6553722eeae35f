/**
 * The methods of `Members` whose names start with `Prefix`, as a union. For `{ visitNum(): 1; other(): 2 }` and
 * "visit", it is `() => 1`.
 */
export type HandlersOf<Members, Prefix extends string, Key = keyof Members> = Key extends keyof Members &
  `${Prefix}${string}`
  ? Key extends Prefix
    ? never
    : Extract<Members[Key], Function>
  : never;

export type ResultOf<Handlers> = [Handlers] extends [never]
  ? unknown
  : Handlers extends (...args: never) => infer Result
    ? Result
    : never;

/**
 * The arguments after the first that suit every one of the handlers. For `(a: A) => void` and
 * `(b: B, depth: number) => void`, it is `[depth: number]`.
 */
export type ArgsOf<Handlers> = [Handlers] extends [never]
  ? unknown[]
  : Longest<Handlers extends (first: never, ...args: infer Args) => unknown ? Args : never>;

/**
 * Of a union of parameter lists, the one that all the others accept: `[] | [number]` gives `[number]`. A handler may
 * leave out arguments that it does not use.
 */
type Longest<Lists extends unknown[], Each = Lists> = Each extends unknown[]
  ? (Lists extends unknown ? (...args: Lists) => void : never) extends (...args: Each) => void
    ? Each
    : never
  : never;
