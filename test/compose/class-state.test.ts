import { Concern, include, mix, prepend } from "ts-concerns";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";

const State = Concern("State")
  .classAttributes({ limit: 1, sort: { columns: ["id"] } })
  .classFields({ hits: 0, names: (klass) => [klass.name] });

describe.each([
  ["mix", () => class Parent extends mix(State) {}],
  ["include", () => include(class Parent {}, State)],
  ["prepend", () => prepend(class Parent {}, State)],
])("through %s", (_, makeParent) => {
  function family() {
    const Parent = makeParent();
    return { Parent, Child: class Child extends Parent {}, Sibling: class Sibling extends Parent {} };
  }

  test("a subclass sees its parent's current attribute until it assigns its own", () => {
    const { Parent, Child, Sibling } = family();
    Parent.limit = 2;
    expect(Child.limit).toBe(2);
    Child.limit = 3;
    Parent.limit = 4;
    Child.limit++;
    Parent.limit++;
    expect([Parent.limit, Child.limit, Sibling.limit, makeParent().limit]).toEqual([5, 4, 5, 1]);
  });

  test("an attribute is stored as a frozen copy", () => {
    const { Parent, Child } = family();
    expect(() => Child.sort.columns.push("x")).toThrow(TypeError);
    const since = new Date();
    const given = { columns: ["title"], since };
    Child.sort = given;
    given.columns.push("later");
    expect([Child.sort.columns, Parent.sort.columns]).toEqual([["title"], ["id"]]);
    expect(Object.isFrozen(Child.sort.columns)).toBe(true);
    expect(Child.sort.since).toBe(since);
  });

  test("each class has its own class fields", () => {
    const { Parent, Child, Sibling } = family();
    Parent.hits++;
    Child.names.push("more");
    expect([Parent, Child, Sibling].map(({ hits, names }) => [hits, ...names])).toEqual([
      [1, "Parent"],
      [0, "Child", "more"],
      [0, "Sibling"],
    ]);
  });
});

test("cycles and a `__proto__` key are copied as data", () => {
  const value = JSON.parse('{ "__proto__": { "polluted": true } }');
  value.self = value;
  const { data } = mix(Concern("Data").classAttributes({ data: value }));
  expect([data.self === data, data === value, data.polluted]).toEqual([true, false, undefined]);
});

test("a frozen class refuses an attribute of its own", () => {
  const Frozen = Object.freeze(class Frozen extends mix(State) {});
  expectError(() => (Frozen.limit = 2), "FROZEN_TARGET", "Frozen", "limit", "State");
});

test("a hook that throws takes back what it assigned to class fields and to a subclass's attribute", () => {
  class Base extends mix(Concern("State").classAttributes({ size: 1 }).classFields({ used: 0, unused: 0 })) {}
  class Child extends Base {}
  Child.used = 1;
  const Failing = Concern("Failing").included(() => {
    Object.assign(Child, { size: 2, used: 2, unused: 2 });
    fail();
  });
  expect(() => mix(Failing)).toThrow(Error);
  Base.size = 3;
  expect([Child.size, Child.used, Child.unused]).toEqual([3, 1, 0]);
});
