import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { Concern, extend, include, mix, prepend } from "ts-concerns";
import { Attributes, Dirty, Fields, loadAttributes, Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError, fail } from "../support/errors.js";
import { RECORD_WAYS } from "../support/records.js";

describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
  test("assign writes in the order of the caller's keys, on every call", () => {
    const make = prepare(Attributes({ a: {}, b: {}, c: {} }));
    for (let call = 0; call < 5; call++) {
      const order: unknown[] = [];
      const set = (...args: [any, any, any]) => (
        typeof args[1] === "string" && order.push(args[1]),
        Reflect.set(...args)
      );
      new Proxy(make(), { set }).assign({ c: 1, a: 1, b: 1 }, call % 2 ? { only: ["a", "b", "c"] } : undefined);
      expect(order.join("")).toBe("cab");
    }
  });

  test.each([Fields, Attributes])("under only, undefined counts as absent, and null does not (%#)", (kind: any) => {
    const make = prepare(kind({ email: { default: "kept", schema: z.string() }, nick: { default: "gone" } }));
    const record = make().assign({ email: undefined, nick: null }, { only: ["email", "nick"] });
    expect(record.toJSON()).toEqual({ email: "kept", nick: null });
  });

  test("a lazy default is the original, also where nothing has read it", () => {
    const make = prepare(Attributes({ zone: { default: () => "UTC", lazy: true } }), Dirty);
    const changesOf = (values) => make().assign(values).changes;
    expect([{ zone: "CET" }, { zone: "UTC" }, make()].map(changesOf)).toEqual([{ zone: ["UTC", "CET"] }, {}, {}]);
    const sealed = Object.seal(make().assign({ zone: "CET" }));
    sealed.restoreAttributes();
    expect([sealed.zone, sealed.isChanged()]).toEqual(["UTC", false]);
  });

  test("a sealed record whose lazy default throws is restored to undefined", () => {
    const record = prepare(Attributes({ late: { default: fail, lazy: true } }), Dirty)().assign({ late: 1 });
    Object.seal(record).restoreAttributes();
    expect([record.late, record.changes]).toEqual([undefined, {}]);
  });

  test("a lazy default that throws gives undefined as the original", () => {
    const record = prepare(
      Attributes({ title: {}, slug: { default: ({ title }) => title.toLowerCase(), lazy: true } }),
      Dirty,
    )();
    record.slug = "a";
    expect(record.changes).toEqual({ slug: [undefined, "a"] });
    expect(record.assign({ title: "A" }).changes.slug).toEqual([undefined, "a"]);
    record.restoreAttributes("slug");
    expect([record.assign({ title: "B" }).slug, record.isChanged("slug")]).toEqual(["b", false]);
  });

  test("a copy by property names has the hidden state, and keeps it out of equality", () => {
    const record = prepare(Attributes({ name: { history: true } }), Dirty, Validations)().assign({ name: "a" });
    record.changesApplied();
    record.errors.add("base", "is wrong");
    const copy = Object.create(Object.getPrototypeOf(record));
    for (const key of [...Object.getOwnPropertyNames(record), ...Object.getOwnPropertySymbols(record)])
      copy[key] = record[key];
    deepStrictEqual(copy, record);
    expect([copy.historyOf("name"), copy.changes, copy.errors.size]).toEqual([["a"], {}, 1]);
  });

  test("an override that has only a setter keeps the getter beneath", () => {
    const Trimmed = Concern("Trimmed").overrides(() => ({
      set title(title) {
        super.title = title.trim();
      },
    }));
    const record = prepare(Attributes({ title: { default: "none" } }), Trimmed)();
    expect([record.title, record.assign({ title: " a " }).title]).toEqual(["none", "a"]);
  });
});

describe("a value from another record", () => {
  const Credentials = Attributes({ password: { default: "" } });
  class Form extends mix(Credentials) {}
  class User extends Form {
    get password() {
      return super.password;
    }
    set password(text) {
      super.password = `hash(${text})`;
    }
  }

  test("goes through a setter that its own class did not have", () => {
    const form = new Form().assign({ password: "a" });
    expect([new User().assign(form).password, new User().assign({ ...form }).password]).toEqual(["hash(a)", "hash(a)"]);
  });

  test("goes in as it is where the declaration and the setter are the same, in a subclass too", () => {
    const user = new User().assign({ password: "a" });
    for (const Target of [User, class extends User {}, mix(User, Attributes({ password: { default: "none" } }))]) {
      expect(new Target().assign(user).password).toBe("hash(a)");
    }
  });

  test.each([Fields, Attributes])("goes through a schema that its own class did not have (%#)", (kind: any) => {
    const loose = new (mix(kind({ age: {} })) as any)().assign({ age: "x" });
    const Strict: any = mix(kind({ age: { schema: z.number() } }));
    for (const values of [loose, { ...loose }]) expectError(() => new Strict().assign(values), "INVALID_ATTRIBUTE");
  });

  test("in a field proves nothing by a shared schema, since anything can be written there", () => {
    const schema = z.number().transform((price) => price * 100);
    const [Own, Other] = [{ schema }, { schema, default: 0 }].map((cents): any => mix(Fields({ cents })));
    expect(new Own().assign(new Own().assign({ cents: 1 })).cents).toBe(100);
    expectError(() => new Own().assign(Object.assign(new Other(), { cents: "x" })), "INVALID_ATTRIBUTE");
  });
});

test("a class field is noticed on every call, however many records have passed", () => {
  const User = mix(Attributes({ name: {} }), Dirty);
  const records = Array.from({ length: 300 }, () => new User().assign({ name: "a" }));
  const shadowed = Object.defineProperty(records.filter((each) => each.toJSON() && each.changes)[0], "name", {
    value: "b",
  });
  for (const use of [() => shadowed.assign({}), () => shadowed.toJSON(), () => shadowed.changes])
    expectError(use, "HIDDEN_ATTRIBUTE");
});

test.each([Fields, Attributes])("an object that gets Dirty between two declarations starts clean (%#)", (kind: any) => {
  const object: any = extend({}, kind({ a: {} }), Dirty, kind({ a: { default: 0 } }));
  expect([object.a, object.changes]).toEqual([0, {}]);
});

describe("printing", () => {
  const Coded = Attributes({ level: { default: 1 } });

  test("reads a tag from the record itself, which has the #private fields", () => {
    class Tagged extends mix(Coded) {
      #tag = "secret";
      get [Symbol.toStringTag]() {
        return this.#tag;
      }
    }
    expect(inspect(new Tagged())).toBe("Tagged [secret] { level: 1 }");
  });

  test("shows a DOMException", () => {
    expect(inspect(new (class Failure extends mix(DOMException, Coded) {})("stopped", "AbortError"))).toMatch(
      /stopped[^]*level: 1/,
    );
  });

  test.each([include, prepend])("runs no default function on a class with no parent (%#)", (apply: any) => {
    const Host = apply(
      class Host {},
      Coded,
      Attributes({ late: { default: fail } }),
      Fields({ later: { default: fail } }),
    );
    expect(inspect(new Host())).toBe("Host { level: 1 }");
  });
});

test("printing shows the content of a Set or a Date that is the base", () => {
  const Named = Attributes({ name: { default: "Ada" } });
  expect(inspect(new (mix(Set<number>, Named))([7]))).toMatch(/7.*name: 'Ada'/s);
  expect(inspect(new (mix(Date, Named))(0))).toMatch(/1970.*name: 'Ada'/s);
});

test("assign works on a class with many attributes, and with options that have no only", () => {
  const specs = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`a${index}`, { default: 0 }]));
  const record: any = new (mix(Fields(specs)))();
  record.assign({ a49: 1, a0: 2 }).assign({ a1: 3 }, {});
  expect([record.a49, record.a0, record.a1, record.a2]).toEqual([1, 2, 3, 0]);
  expectError(() => record.assign({ a50: 1 }), "UNKNOWN_ATTRIBUTE", "a50");
});

test("a symbol as an attribute's name, and a third argument of loadAttributes, are refused", () => {
  expectError(() => Fields({ [Symbol("id")]: { default: 0 } }), "INVALID_ARGUMENT", "string keys");
  const record = new (mix(Fields({ id: { default: 0 } })))();
  expectError(() => (loadAttributes as any)(record, { id: 1 }, {}), "INVALID_ARGUMENT", "loadAttributes");
  expect(record.id).toBe(0);
});

test("a failed assign forgets a lazy default that an overriding setter read", () => {
  let calls = 0;
  class Post extends mix(
    Attributes({ title: { default: "" }, token: { lazy: true, default: () => ++calls } }),
    Dirty,
  ) {}
  Object.defineProperty(Post.prototype, "title", {
    get: () => "",
    set(this: Post) {
      if (this.token === 1) fail();
    },
  });
  const post = new Post();
  expect(() => post.assign({ title: "Hello" })).toThrow(Error);
  expect([post.token, post.changes]).toEqual([2, {}]);
});
