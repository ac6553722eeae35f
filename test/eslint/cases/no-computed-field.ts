import { cases, whole } from "./case.js";

export const noComputedField = [
  ...cases(
    (code) => `const KEY = "count"; Concern.factory((key, { other }, options, exact: "a") => { ${code}; });`,
    [
      ["fields", 'return Concern("A").fields({ a: 0, [«key»]: 0, [«other»]: 0 })', { says: "`.field(key, initial)`" }],
      ["Fields", "return Fields({ [«`${key}Id`»]: {} })", { says: "`Field(key, spec)`" }],
      ["Attributes", "return Attributes({ [«options.name»]: {} })", { says: "`as Record<Key, typeof spec>`" }],
      [
        "through locals",
        'const id = `${key}Id` as const; const name = id.trim(); return Concern("A").fields({ [«name»]: 0 })',
      ],
      ["in a callback", 'return Concern("A").dependsOn(...options.map((name) => Fields({ [«name»]: {} })))'],
      ["the remedies", 'return Concern("A").dependsOn(Field(key, {})).field(key, 0)'],
      ["a constant outside", 'return Concern("A").fields({ [KEY]: 0, [Symbol.iterator]: 0, ["a"]: 0, key: 0 })'],
      ["a constant inside", 'const name = `${KEY}s`; return Concern("A").fields({ [name]: 0 })'],
      ["a symbol", 'const a = Symbol(key), b = Symbol.for(key); return Concern("A").fields({ [a]: 0, [b]: 0 })'],
      ["a key of one type", 'return Concern("A").fields({ [exact]: 0, [key as "b"]: 0 })'],
      ["a cast object", "return Fields({ [key]: spec } as Record<Key, Spec>)"],
      ["a type argument", 'return Concern("A").fields<Record<Key, number>>({ [key]: 0 })'],
      ["a cast concern", 'return Concern("A").fields({ [key]: 0 }) as Concern<Record<Key, number>>'],
      [
        "a key inside a value",
        'return Concern("A").fields({ counts: () => ({ [key]: 0 }) }).dependsOn(Fields({ a: { [key]: 0 } }))',
      ],
      ["JavaScript's own call", "return Object.freeze({ [key]: 0 })"],
      [
        "half typed",
        'const a = b, b = a; let c; return Concern("A").fields({ [a]: 0, [c]: 0, [missing]: 0 }).fields()',
      ],
    ],
  ),
  ...cases(whole, [
    ["a type parameter", "Concern.factory(<Key extends string>(key: Key) => Fields({ [«key»]: {} }));"],
    [
      "a named type, and a symbol",
      'Concern.factory((key: Count, tag: symbol) => Concern("A").fields({ [key]: 0, [tag]: 0 }));',
    ],
    ["outside a factory", 'Concern("A").fields({ [key]: 0 });'],
    ["another library's factory", "Other.factory((key) => Fields({ [key]: {} }));"],
    ["a factory with a return type", "Concern.factory((key): Concern<Counts> => Fields({ [key]: {} }));"],
    ["an annotated factory", "const Counter: ConcernFactory<Build> = Concern.factory((key) => Fields({ [key]: {} }));"],
    ["JavaScript", "Concern.factory((key) => Fields({ [key]: {} }));", { extension: "js" }],
  ]),
];
