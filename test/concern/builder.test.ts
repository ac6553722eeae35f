import { inspect } from "node:util";
import { Concern, hasConcern, include, mix } from "ts-concerns";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test("each step returns a new, frozen concern and leaves the last as it was", () => {
  const First = Concern("Thing").fields({ a: 1 });
  const Second = First.fields({ b: 2 });
  expect(Object.isFrozen(Second)).toBe(true);
  expect({ ...new (mix(First))() }).toEqual({ a: 1 });
  expect({ ...new (mix(Second))() }).toEqual({ a: 1, b: 2 });
  expect(hasConcern(mix(Second), First)).toBe(false);
  expect([Second.name, Second.toString(), inspect(Second)]).toEqual(["Thing", "Thing", "[Concern Thing]"]);
});

describe("methods", () => {
  test("accessors, generators and symbol keys are defined as a class would define them", () => {
    const Listed = Concern("Listed")
      .fields({ items: () => [1, 2] })
      .instanceMethods({
        get first() {
          return this.items[0];
        },
        set first(value) {
          this.items[0] = value;
        },
        *[Symbol.iterator]() {
          yield* this.items;
        },
        clear() {},
      });
    const list = new (mix(Listed))();
    list.first = 9;
    expect([list.first, ...list]).toEqual([9, 9, 2]);
    const enumerable = [];
    for (const key in list) enumerable.push(key);
    expect(enumerable).toEqual(["items"]);
  });

  test("`this` in a class method is the class that was called", () => {
    const Named = Concern("Named").classMethods({
      title() {
        return this.name;
      },
    });
    class Parent extends mix(Named) {}
    class Child extends Parent {}
    expect([Parent.title(), Child.title()]).toEqual(["Parent", "Child"]);
  });

  test("the function form runs once per host, and `parent` is live", () => {
    let calls = 0;
    const Loud = Concern("Loud").instanceMethods((parent) => {
      calls++;
      return {
        speak() {
          return `${parent.speak.call(this)}!`;
        },
      };
    });
    class Base {}
    const [One, Two] = [mix(Base, Loud), mix(Base, Loud)];
    include(Base, Concern("Late").instanceMethods({ speak: () => "late" }));
    expect([new One().speak(), new One().speak(), new Two().speak(), calls]).toEqual(["late!", "late!", "late!", 2]);
  });

  test("native `super` reaches methods, getters and statics with the right `this`", () => {
    class Base {
      word = "hi";
      get upper() {
        return this.word.toUpperCase();
      }
      static title() {
        return this.name;
      }
    }
    const Wrapped = Concern("Wrapped")
      .instanceMethods(() => ({
        get upper() {
          return `<${super.upper}>`;
        },
      }))
      .classMethods(() => ({
        title() {
          return `<${super.title()}>`;
        },
      }));
    class Host extends mix(Base, Wrapped) {}
    expect([new Host().upper, Host.title()]).toEqual(["<HI>", "<Host>"]);
  });

  test("a later step overrides an earlier one, and reaches it through `parent`", () => {
    const Twice = Concern("Twice")
      .instanceMethods({ word: () => "a" })
      .instanceMethods((parent) => ({ word: () => `${parent.word()}b` }));
    expect(new (mix(Twice))().word()).toBe("ab");
  });

  test("`accessors` defines one accessor for each key", () => {
    const Stored = Concern("Stored")
      .fields({ store: () => ({}) })
      .accessors(["a", "b"], (key) => ({
        get() {
          return this.store[key];
        },
        set(value) {
          this.store[key] = value;
        },
      }));
    const record = Object.assign(new (mix(Stored))(), { a: 1, b: 2 });
    expect([record.a, record.store, Object.keys(record)]).toEqual([1, { a: 1, b: 2 }, ["store"]]);
  });
});

describe("`super` in the plain-object form", () => {
  class Base {
    save() {
      return "saved";
    }
    static find() {}
  }

  test("is an error that names the form to use, which works", () => {
    const Wrong = Concern("Audited")
      .instanceMethods({
        save() {
          return super.save();
        },
      })
      .classMethods({
        find() {
          return super["find"]();
        },
      });
    class Post extends mix(Base, Wrong) {}
    expectError(
      () => new Post().save(),
      "SUPER_IN_PLAIN_OBJECT",
      "Audited",
      "Post",
      "super.save",
      ".instanceMethods((parent) =>",
    );
    expectError(() => Post.find(), "SUPER_IN_PLAIN_OBJECT", ".classMethods((parent) =>");
    const Right = Concern("Audited").instanceMethods(() => ({
      save() {
        return super.save();
      },
    }));
    expect(new (mix(Base, Right))().save()).toBe("saved");
  });

  test("raises no false alarm", () => {
    class Other extends Base {
      borrowed() {
        return super.save();
      }
    }
    const methods = {
      text: () => ["super.save()", /super\.save/.source.length, { super: { x: 1 } }.super.x],
      nested: () =>
        new (class extends Base {
          save() {
            return super.save();
          }
        })().save(),
      borrowed: Reflect.get(Other.prototype, "borrowed"),
    };
    const host = new (mix(Concern("Fine").instanceMethods(methods), Concern("Again").instanceMethods(methods)))();
    expect([host.text(), host.nested(), host.borrowed()]).toEqual([["super.save()", 11, 1], "saved", "saved"]);
    expect(Object.prototype.toString.call(methods)).toBe("[object Object]");
    expect(methods.hasOwnProperty("text")).toBe(true);
  });

  test("is also caught when the function form hands one object to two hosts", () => {
    const shared = {
      save() {
        return super.save();
      },
    };
    const Shared = Concern("Shared").instanceMethods(() => shared);
    mix(Base, Shared);
    expectError(() => new (mix(Base, Shared))().save(), "SUPER_IN_PLAIN_OBJECT", "a new object on each call");
  });
});

describe("bad input", () => {
  const steps = ["instanceMethods", "classMethods", "fields", "classAttributes", "classFields"];

  test.each(["constructor", "prototype", "__proto__"])("%s is reserved in every step", (key) => {
    const members = { [key]: () => {} };
    for (const step of steps) {
      const error = expectError(() => Concern("Bad")[step](members), "RESERVED_MEMBER", "Bad", key);
      expect(error).toMatchObject({ concern: "Bad", member: key, name: "ConcernError" });
    }
    expectError(() => Concern("Bad").accessors([key], () => ({ get() {} })), "RESERVED_MEMBER", key);
    expectError(() => mix(Concern("Bad").instanceMethods(() => members)), "RESERVED_MEMBER", key);
  });

  test.each(["fields", "classFields", "instanceMethods"])("%s refuses an object that would be shared", (step) => {
    expectError(() => Concern("Bad")[step]({ tags: [] }), "SHARED_OBJECT", "Bad", "tags: () =>");
  });

  test.each([...steps, "accessors", "mixin", "included", "prepended", "extended", "excluded", "inherited"])(
    "%s refuses an argument of the wrong kind",
    (step) => {
      for (const value of [undefined, 1, new Date()])
        expectError(() => Concern("Bad")[step](value), "INVALID_ARGUMENT", `Bad.${step}`);
    },
  );

  test("a name must be text, and the function form must return an object", () => {
    expectError(() => Concern(""), "INVALID_ARGUMENT", "non-empty string");
    expectError(() => mix(Concern("Bad").instanceMethods(() => {})), "INVALID_ARGUMENT", "returns an object");
  });
});

test("accessors needs a getter, and a write to super in a plain object is refused as a read is", () => {
  expectError(() => Concern("Flags").accessors(["on"], () => ({}) as never), "INVALID_ARGUMENT", "{ get, set? }");
  const Renaming = Concern("Renaming").instanceMethods({
    rename() {
      super.title = "new";
    },
  });
  expectError(() => new (mix(Renaming))().rename(), "SUPER_IN_PLAIN_OBJECT", "super.title");
});
