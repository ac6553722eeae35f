import { exclude, extend, include, mix } from "ts-concerns";
import { Attributes } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { WAYS } from "../support/hosts.js";

const Person = Attributes({
  name: { default: "", normalize: (name) => name.trim(), history: true },
  email: { history: true },
  roles: { default: () => [] },
});

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("defaults, normalizing and JSON", () => {
    const Host = makeClass(Person);
    const record = new Host();
    expect(record.assign({ name: " Ada " })).toBe(record);
    record.roles.push("admin");
    expect(JSON.stringify(record)).toBe('{"name":"Ada","roles":["admin"]}');
    expect([new Host().toJSON(), Object.keys({ ...record })]).toEqual([{ name: "", roles: [] }, []]);
  });

  test("no history is shared by two attributes or two instances, or with the caller", () => {
    const Host = makeClass(Person);
    const [one, other] = [new Host(), new Host()];
    one.name = " a ";
    one.assign({ name: "b", email: "e" });
    other.name = "c";
    one.historyOf("name").push("forged");
    expect([one.historyOf("name"), one.historyOf("email"), other.historyOf("name")]).toEqual([
      ["a", "b"],
      ["e"],
      ["c"],
    ]);
  });

  test("several add up, and a subclass may declare one again", () => {
    const Parent = makeClass(Person, Attributes({ age: { default: 0 } }));
    class Child extends mix(Parent, Attributes({ name: { default: "child" }, toy: {} })) {}
    expect([Parent.attributeNames, Child.attributeNames]).toEqual([
      ["name", "email", "roles", "age"],
      ["name", "email", "roles", "age", "toy"],
    ]);
    expect([new Parent().name, new Child().name, new Child().assign({ age: 3 }).age]).toEqual(["", "child", 3]);
  });

  test("a class field that hides an accessor is an error; `declare` is the remedy", () => {
    class Hidden extends makeClass(Person) {
      name = "field";
    }
    for (const use of [
      (record) => JSON.stringify(record),
      (record) => record.assign({ email: "e" }),
      (record) => record.historyOf("name"),
    ]) {
      expectError(() => use(new Hidden()), "HIDDEN_ATTRIBUTE", '"name"', "#<Hidden>", "declare name");
    }
    class Declared extends makeClass(Person) {
      declare name: string;
    }
    expect(new Declared().assign({ name: "a" }).toJSON().name).toBe("a");
  });
});

test("a default is computed when the record is built; a lazy one on first read, once, unless assigned", () => {
  const log = [];
  const Host = mix(
    Attributes({
      eager: { default: () => log.push("eager") },
      late: { default: (record) => log.push(`late ${record.eager}`), lazy: true },
    }),
  );
  const record = new Host();
  expect([Host.prototype.late, ...log]).toEqual([undefined, "eager"]);
  expect([record.late, record.late, new Host().assign({ late: 0 }).late]).toEqual([2, 2, 0]);
  expect(log).toEqual(["eager", "late 1", "eager"]);
});

test("a value that the base's constructor assigns is kept", () => {
  class Base {
    constructor(values) {
      Object.assign(this, values);
    }
  }
  expect(new (mix(Base, Person))({ name: " Ada " }).name).toBe("Ada");
});

test("assign changes nothing if a key is unknown or a value fails", () => {
  const user = new (class User extends mix(Person) {})();
  expectError(
    () => user.assign({ email: "e", nmae: "a" }),
    "UNKNOWN_ATTRIBUTE",
    '"nmae"',
    "#<User>",
    "name, email, roles",
  );
  expectError(() => user.assign(JSON.parse('{ "__proto__": {} }')), "UNKNOWN_ATTRIBUTE");
  expectError(() => user.assign(new Map([["name", "a"]])), "INVALID_ARGUMENT");
  expect(() => user.assign({ email: "e", name: null })).toThrow(TypeError);
  expect([user.email, user.historyOf("email")]).toEqual([undefined, []]);
});

test("assign and toJSON go through a host's own accessor", () => {
  class Loud extends mix(Person) {
    get name() {
      return `${super.name}!`;
    }
    set name(name) {
      super.name = name.toUpperCase();
    }
  }
  expect(new Loud().assign({ name: "a" }).toJSON().name).toBe("A!");
});

test("values are the same behind a Proxy, and work on one object", () => {
  const record = new (mix(Person))();
  new Proxy(record, {}).name = "Ada";
  expect([record.name, extend({}, Person).assign({ name: "Bo" }).toJSON().name]).toEqual(["Ada", "Bo"]);
});

test("the names follow a later include or exclude", () => {
  const Host = include(class {}, Attributes({ a: {} }));
  expect(Host.attributeNames).toEqual(["a"]);
  expect(include(Host, Attributes({ b: {} })).attributeNames).toEqual(["a", "b"]);
  exclude(Host, Attributes({ a: {} }));
  expect(Host.attributeNames).toEqual(["b"]);
});

test("bad input is refused", () => {
  expectError(() => new (mix(Person))().historyOf("roles"), "NO_HISTORY", "history: true");
  expectError(() => new (mix(Person))().historyOf("nope"), "UNKNOWN_ATTRIBUTE");
  expectError(() => Attributes({ roles: { default: [] } }), "SHARED_OBJECT", "default: () =>");
  expectError(() => Attributes({ name: { histroy: true } }), "INVALID_ARGUMENT", '"histroy"');
  expectError(() => Attributes({ name: { lazy: () => "" } }), "INVALID_ARGUMENT", "true or false for lazy");
  expectError(() => Attributes({ name: "" }), "INVALID_ARGUMENT", '"name"');
  for (const name of ["toJSON", "constructor"]) expectError(() => Attributes({ [name]: {} }), "RESERVED_MEMBER", name);
});
