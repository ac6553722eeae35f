import { cases, whole } from "./case.js";

export const typeReturnedThis = [
  ...cases(
    (code) => `Concern("A").instanceMethods(${code});`,
    [
      [
        "a method",
        "{ tag() { if (isNew) return «this»; return null; } }",
        { says: "`.instanceMethods<TheInterface>({ … })`" },
      ],
      [
        "other kinds",
        "{ async a() { return «this»; }, get b() { return «this»; }, c: function () { return «this»; } }",
      ],
      ["a function of parent", "(parent) => ({ tag() { return «this»; } })"],
      ["a function with a block", "(parent) => { return { tag() { return «this»; } }; }"],
      ["a return type", "{ tag(): Ticket { return this; } }"],
      ["a this parameter", "{ tag<Self>(this: Self) { return this; } }"],
      ["a cast", "{ tag() { return this as Ticket; } }"],
      ["a cast object", "{ tag() { return this; } } as Tagging"],
      ["a member", "{ tag() { return this.tags; } }"],
      ["an inner function", "{ tag() { run(() => { return this; }, () => this); } }"],
      ["an inner literal", "{ tag() { return { next() { return this; } }; } }"],
      ["an iterator", "{ [Symbol.iterator]() { return this; } }"],
      ["half typed", "{ tag() { return; }, other }"],
    ],
  ),
  ...cases(whole, [
    ["an interface", 'Concern("A").instanceMethods<Tagging>({ tag() { return this; } });'],
    ["an annotated concern", 'const A: Concern<Tagging> = Concern("A").instanceMethods({ tag() { return this; } });'],
    ["a body", 'Concern("A").body((Base) => class extends Base { tag() { return this; } });'],
    ["another step", 'Concern("A").overrides(() => ({ tag() { return this; } }));'],
    ["JavaScript", 'Concern("A").instanceMethods({ tag() { return this; } });', { extension: "js" }],
  ]),
];
