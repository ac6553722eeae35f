import { cases, whole } from "./case.js";

export const passArguments = [
  ...cases(
    (code) => `Concern("A").body((Base) => class extends Base { ${code} });`,
    [
      [
        "one argument",
        "constructor(options: Options) { «super(options)»; }",
        {
          suggested: "constructor(options: Options, ...rest: unknown[]) { super(options, ...rest); }",
          says: "`super(options, ...rest)`",
        },
      ],
      ["none", "constructor() { «super()»; }", { suggested: "constructor(...rest: unknown[]) { super(...rest); }" }],
      [
        "JavaScript",
        "constructor(a) { «super(a)»; }",
        { suggested: "constructor(a, ...rest) { super(a, ...rest); }", extension: "js" },
      ],
      [
        "trailing commas",
        "constructor(a,) { «super(a,)»; }",
        { suggested: "constructor(a, ...rest: unknown[]) { super(a, ...rest); }" },
      ],
      [
        "parameters that are left out",
        "constructor(a, readonly b = 1) { «super()»; }",
        { suggested: "constructor(a, readonly b = 1, ...rest: unknown[]) { super(a, b, ...rest); }" },
      ],
      [
        "a changed argument",
        "constructor(a) { «super({ ...a, b: 1 })»; }",
        { suggested: "constructor(a, ...rest: unknown[]) { super({ ...a, b: 1 }, ...rest); }" },
      ],
      [
        "the name is taken",
        "constructor(a) { «super(a)»; log(rest); }",
        { suggested: "constructor(a, ...rest2: unknown[]) { super(a, ...rest2); log(rest); }" },
      ],
      ["a shifted argument has no suggestion", "constructor(a, b) { «super(b)»; }"],
      ["an added argument has no suggestion", "constructor(a) { «super(a, 1)»; }"],
      ["a pattern that is left out has no suggestion", "constructor({ a }) { «super()»; }"],
      ["an unused rest parameter has no suggestion", "constructor(...args) { «super(args[0])»; }"],
      ["a spread", "constructor(a, ...rest) { super(a, ...rest); }"],
      ["a spread before another argument", "constructor(...args) { super(...args, 1); }"],
      ["the arguments object", "constructor() { super(...arguments); }"],
      ["a class inside a method", "fail() { throw new (class extends Error { constructor() { super('no'); } })(); }"],
      ["half typed", "constructor(a: string); constructor() {}"],
    ],
  ),
  ...cases(whole, [
    [
      "a declared class, beside a helper",
      'Concern("A").body((Base) => { class Failure extends Error { constructor() { super("no"); } } class Body extends (Base as Kind) { constructor({ a }) { «super()»; } } return Body; });',
    ],
    [
      "a class over another mixin",
      'Concern("A").body((Base) => class extends Other(Base) { constructor() { super("mode"); } });',
    ],
    [
      "a part, which knows its base",
      "class Closeable extends Part(Model).of<Ticket>() { constructor(id) { super(id); } }",
    ],
    ["half typed steps", 'Concern("A").body().body(() => class {}).body((Base) => Base).body(make);'],
  ]),
];
