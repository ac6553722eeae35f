import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { Concern, exclude, extend, include, mix, prepend } from "ts-concerns";
import { Attributes, Dirty, Validations } from "ts-concerns/model";
import { describe, expect, test, vi } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { HOSTILE_TEXT } from "../support/hostile-text.js";
import { WAYS } from "../support/hosts.js";
import { COPIES, RECORD_WAYS, warmUp } from "../support/records.js";

const Person = Attributes({
  name: { default: "", normalize: (name) => `${name}!`, history: true },
  age: { default: 0 },
  password: { default: "", hidden: true },
});

describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
  const make = prepare(Person, Validations, Dirty);

  test("records are equal exactly when their values are", () => {
    const [one, other] = [make().assign({ name: "a" }), make().assign({ name: "b" })];
    notDeepStrictEqual(one, other);
    expect(one).not.toEqual(other);
    other.assign({ name: "a", age: 1 }).age = 0;
    other.errors.add("base", "wrong");
    other.changesApplied();
    deepStrictEqual(one, other);
    expect(one).toStrictEqual(other);
    expect(Object.keys(one)).toEqual([]);
  });

  test("reading a record leaves it equal to one that nobody has read", () => {
    const read = make();
    expect([read.toJSON(), read.isValid(), read.changes]).toEqual([{ name: "", age: 0 }, true, {}]);
    deepStrictEqual(read, make());
  });

  test.each(Object.entries(COPIES))("a copy by %s has the values, and is independent", (_, copyOf) => {
    const original = warmUp(make)().assign({ name: "a", password: "secret" });
    original.errors.add("base", "first");
    const copy = copyOf(original, make);
    deepStrictEqual(copy, original);
    copy.assign({ name: "b", age: 2 }).errors.add("base", "copy's");
    original.errors.add("base", "second");
    expect([original.toJSON(), original.historyOf("name"), original.errors.on("base")]).toEqual([
      { name: "a!", age: 0 },
      ["a!"],
      ["first", "second"],
    ]);
    expect([copy.toJSON(), copy.password, copy.errors.on("base").at(-1)]).toEqual([
      { name: "b!", age: 2 },
      "secret",
      "copy's",
    ]);
  });

  test("a frozen record refuses a write, and still reads and validates", () => {
    const record = make().assign({ name: "a" });
    record.errors.add("base", "old");
    Object.freeze(record);
    for (const write of [() => (record.name = "b"), () => (record.age = 0), () => record.assign({ age: 1 })]) {
      expect(write).toThrow(TypeError);
    }
    expect([record.toJSON(), record.historyOf("name"), record.isValid(), record.errors.size]).toEqual([
      { name: "a!", age: 0 },
      ["a!"],
      true,
      0,
    ]);
  });

  test("a sealed record can still be written to", () => {
    const record = Object.seal(Object.assign(make(), { id: 1 }));
    expect([record.assign({ name: "a" }).name, record.historyOf("name")]).toEqual(["a!", ["a!"]]);
  });

  test("console.log shows the values by name, but not the hidden ones", () => {
    const record = Object.assign(make().assign({ name: "a", password: "secret" }), { id: 1 });
    expect(inspect(record)).toBe("Host { name: 'a!', age: 0, id: 1 }");
    record.age = record;
    expect(inspect(record, { depth: null })).toBe("<ref *1> Host { name: 'a!', age: [Circular *1], id: 1 }");
  });

  test("Validations alone adds no enumerable key", () => {
    const record = prepare(Validations)();
    record.errors.add("base", "wrong");
    expect(Reflect.ownKeys({ ...record })).toEqual([]);
  });

  test("declaring an attribute again keeps the options that are not given", () => {
    const record = prepare(Person, Attributes({ name: { default: "anon" }, password: { default: "x" } }))();
    expect(record.toJSON()).toEqual({ name: "anon", age: 0 });
    record.name = "a";
    expect([record.assign({ name: "b" }).name, record.historyOf("name")]).toEqual(["b!", ["a!", "b!"]]);
    expect(prepare(Person, Attributes({ name: { normalize: undefined } }))().assign({ name: "a" }).name).toBe("a");
  });

  test("once a class is warm, assign still refuses and keeps all that it did", () => {
    const record = warmUp(make)();
    expectError(() => record.assign({ age: 1, nmae: "a" }), "UNKNOWN_ATTRIBUTE");
    expectError(() => record.assign([]), "INVALID_ARGUMENT");
    expect(() => record.assign({ age: 1, name: Symbol() })).toThrow(TypeError);
    expect(record.toJSON()).toEqual({ name: "", age: 0 });
    expect([record.assign({ age: undefined, name: "a" }).toJSON(), record.historyOf("name")]).toStrictEqual([
      { name: "a!", age: undefined },
      ["a!"],
    ]);
  });

  test("an attribute cannot take the name of another model concern's member, in either order", () => {
    const Errors = Attributes({ errors: {} });
    expectError(() => prepare(Validations, Errors)(), "RESERVED_MEMBER", '"errors"', "Validations", "Rename");
    expectError(() => prepare(Errors, Validations)(), "RESERVED_MEMBER", '"errors"');
    expectError(() => prepare(Attributes({ changes: {} }), Dirty)(), "RESERVED_MEMBER", '"changes"', "Dirty");
    expect(prepare(Errors)().assign({ errors: 1 }).errors).toBe(1);
  });
});

test.each(HOSTILE_TEXT)("%j stays text as an attribute's name", (text) => {
  const Host = mix(Attributes({ [text]: { default: text, history: true } }), Validations);
  Host.validates(text, { "~standard": { validate: () => ({ issues: [{ message: text }] }) } }, { if: text, on: text });
  const record = warmUp(() => new Host())().assign({ [text]: 1 });
  expect([record.toJSON(), record.isValid(text), globalThis.escaped]).toEqual([{ [text]: 1 }, false, undefined]);
});

describe.each(WAYS)("an override in a class made through %s", (_, makeClass) => {
  const further = [
    (Parent, concern) => class extends mix(Parent, concern) {},
    (Parent, concern) => include(class extends Parent {}, concern),
    (Parent, concern) => prepend(Parent, concern),
  ];

  test.each(further)("of toJSON stays above further attributes (%#)", (add) => {
    class User extends makeClass(Attributes({ name: { default: "a" }, password: { default: "secret" } })) {
      toJSON() {
        const { password: _, ...rest } = super.toJSON();
        return rest;
      }
    }
    expect(JSON.stringify(new (add(User, Attributes({ level: { default: 1 } })))())).toBe('{"name":"a","level":1}');
  });

  test.each(further)("of an accessor stays when the attribute is declared again (%#)", (add) => {
    class User extends makeClass(Person) {
      get name() {
        return super.name;
      }
      set name(name) {
        super.name = name.toUpperCase();
      }
    }
    expect(new User().assign({ name: "a" }).name).toBe("A!");
    const admin = new (add(User, Attributes({ name: { default: "root", normalize: (name) => `${name}?` } })))();
    expect([admin.name, admin.assign({ name: "a" }).name, admin.historyOf("name")]).toEqual(["root", "A?", ["A?"]]);
  });

  test("of a setter that throws leaves assign all or nothing", () => {
    class User extends makeClass(Person) {
      get age() {
        return super.age;
      }
      set age(age) {
        super.age = age;
        fail();
      }
    }
    const user = warmUp(() => new User())();
    expect(() => user.assign({ name: "a", age: 1 })).toThrow("boom");
    expect(user.historyOf("name")).toEqual([]);
    deepStrictEqual(user, new User());
  });
});

test("a setter follows options that arrive beneath it later, and that leave again", () => {
  class Parent {}
  const record = new (mix(Parent, Attributes({ name: { default: "" } })))();
  const written = () => ((record.name = "a"), (record.name = "b"), record.name);
  expect(written()).toBe("b");
  include(Parent, Person);
  expect(written()).toBe("b!");
  exclude(Parent, Person);
  expect([written(), record.toJSON()]).toEqual(["b", { name: "b" }]);
});

test("assign goes through a spy and a proxy, and normalizes once", () => {
  class User extends mix(Person) {}
  const user = warmUp(() => new User())();
  const spy = vi.spyOn(User.prototype, "name", "set");
  const seen = [];
  const watched = new Proxy(user, { set: (...args) => (seen.push(args[1]), Reflect.set(...args)) });
  watched.assign({ name: "a" });
  expect([user.name, spy.mock.calls, seen.includes("name")]).toEqual(["a!", [["a"]], true]);
});

test("a class field is noticed although the constructor assigned before it was there", () => {
  class Base extends mix(Person) {
    constructor() {
      super();
      this.assign({ age: 1 });
    }
  }
  class Hidden extends Base {
    name = "field";
  }
  const [record] = Array.from({ length: 200 }, () => new Hidden());
  expectError(() => record.assign({ name: "a" }), "HIDDEN_ATTRIBUTE");
});

test("assign takes a record's attributes and not its fields, and refuses one that it has no place for", () => {
  class User extends mix(Person) {
    id = 1;
  }
  class Admin extends mix(User, Attributes({ level: { default: 1 } })) {}
  const admin = new Admin().assign(Object.assign(new User().assign({ name: "a" }), { id: 2 }));
  expect([admin.id, admin.toJSON()]).toEqual([1, { name: "a!", age: 0, level: 1 }]);
  expectError(() => new User().assign(admin), "UNKNOWN_ATTRIBUTE", '"level"');
  expect(new User().assign(admin, { only: ["name"] }).name).toBe("a!");
  expect(new Admin().assign({ ...admin, name: "b" }, { only: ["name"] }).name).toBe("b!");
});

test("a record that its base freezes has its defaults", () => {
  function Frozen() {
    Object.freeze(this);
  }
  const record = new (mix(Frozen, Attributes({ age: { default: 1 }, roles: { default: () => [] } })))();
  expect([record.age, record.roles === record.roles]).toEqual([1, true]);
});

test("printing runs no lazy default, shows a native base, and leaves a base's own way alone", () => {
  const Coded = Attributes({ code: { default: 1 }, late: { default: fail, lazy: true } });
  expect(inspect(new (class Failure extends mix(Error, Coded) {})("no"))).toMatch(
    /^Failure.*: no\n[^]*\{\n {2}code: 1\n\}$/,
  );
  expect(inspect(new (class Table extends mix(Map, Coded) {})([[1, 2]]))).toContain("{ 1 => 2, code: 1 }");
  expect(inspect(class List extends mix(Array, Coded) {}.of(7, 8))).toBe("List(2) [ 7, 8, code: 1 ]");
  const Printed = Concern("Printed").instanceMethods({ [inspect.custom]: () => "mine" });
  expect(inspect(new (mix(Printed, Coded))())).toBe("mine");
});

test("an extended object's values, history and methods leave with the concern", () => {
  const Level = Attributes({ level: { default: 1, history: true } });
  const plain = extend({ id: 1 }, Level).assign({ level: 2 });
  exclude(plain, Level);
  deepStrictEqual(plain, { id: 1 });
  expect([extend(plain, Level).level, plain.historyOf("level")]).toEqual([1, []]);

  const Role = Attributes({ level: { default: 1 }, age: { history: true } });
  const User = mix(Person);
  const user = extend(new User(), Role).assign({ name: "a", age: 3, level: 2 });
  exclude(user, Role);
  deepStrictEqual(user, new User().assign({ name: "a", age: 3 }));
  expect(user.historyOf("name")).toEqual(["a!"]);
});

test("a value that assign has cast is not taken for another record's", () => {
  const other = new (mix(Attributes({ name: { normalize: (name) => `${name}?` } })))();
  const User = mix(Person);
  const record = warmUp(() => new User())();
  const mirrored = new Proxy(record, { set: (...args) => Reflect.set(...args) && Reflect.set(other, "name", "a") });
  expect([mirrored.assign({ name: "a" }).name, other.name]).toEqual(["a!", "a?"]);
});
