/** The handlers of `Members` whose names are `Prefix` and then more. */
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

/** The further arguments that every one of the handlers accepts. */
export type ArgsOf<Handlers> = [Handlers] extends [never]
  ? unknown[]
  : Longest<Handlers extends (first: never, ...args: infer Args) => unknown ? Args : never>;

/** A handler may leave out arguments that it does not use, so the list that suits all of them decides. */
type Longest<Lists extends unknown[], Each = Lists> = Each extends unknown[]
  ? (Lists extends unknown ? (...args: Lists) => void : never) extends (...args: Each) => void
    ? Each
    : never
  : never;
