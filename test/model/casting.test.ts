import { mix } from "ts-concerns";
import { Attributes, Fields } from "ts-concerns/model";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError } from "../support/errors.js";
import { RECORD_WAYS, warmUp } from "../support/records.js";

const blankAsNull = (text) => (text === "" ? null : text);
const LIBRARIES = [
  {
    library: "Zod",
    age: z.preprocess(blankAsNull, z.coerce.number().int().nullable()),
    admin: z.stringbool(),
    slow: z.string().refine(async () => true),
  },
  {
    library: "Valibot",
    age: v.pipe(v.string(), v.transform(blankAsNull), v.nullable(v.pipe(v.string(), v.transform(Number), v.integer()))),
    admin: v.pipe(
      v.picklist(["true", "false"]),
      v.transform((text) => text === "true"),
    ),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
];
const form = (query) => Object.fromEntries(new URLSearchParams(query));

describe.each(LIBRARIES)("$library", ({ age, admin, slow }) => {
  const Account = Attributes({
    age: { default: 18, schema: age, normalize: (years) => years && Math.abs(years), history: true },
    admin: { default: false, schema: admin },
    name: { default: "" },
  });

  describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
    test.each([(make) => make, warmUp])("a value goes through the schema and then normalize (%#)", (ready) => {
      const account = ready(prepare(Account))().assign(form("age=-42&admin=false"));
      expect(account.toJSON()).toEqual({ age: 42, admin: false, name: "" });
      account.age = "";
      expect(account.historyOf("age")).toEqual([42, null]);
    });

    test.each([(make) => make, warmUp])("a refusal names every attribute, and assigns none (%#)", (ready) => {
      const account = ready(prepare(Account))();
      const error = expectError(
        () => account.assign(form("name=a&age=hunter2&admin=")),
        "INVALID_ATTRIBUTE",
        '"age", "admin"',
      );
      expect(error.errors).toEqual({ age: [expect.any(String)], admin: [expect.any(String)] });
      expect(Object.keys(expectError(() => (account.admin = "hunter2"), "INVALID_ATTRIBUTE").errors)).toEqual([
        "admin",
      ]);
      expect([account.toJSON(), account.historyOf("age")]).toEqual([{ age: 18, admin: false, name: "" }, []]);
      expect(error.message).not.toContain("hunter2");
    });
  });

  test("`only` takes what is listed and present, and ignores the rest", () => {
    const account = new (mix(Account))().assign(form("_csrf=token&admin=true&age=7"), { only: ["age", "name"] });
    expect(account.toJSON()).toEqual({ age: 7, admin: false, name: "" });
    expectError(() => account.assign(form("_csrf=token")), "UNKNOWN_ATTRIBUTE", '"_csrf"');
  });

  test("a copy is not cast again, and a subclass that changes the default keeps the schema", () => {
    const Child = mix(mix(Account), Attributes({ admin: { default: true } }));
    expect(new Child().assign(new Child().assign({ admin: "false" })).admin).toBe(false);
  });

  test("refusals behind an overriding setter are reported with the others", () => {
    class Host extends mix(Account) {
      get age() {
        return super.age;
      }
      set age(text) {
        super.age = text.replace(",", "");
      }
    }
    const host = new Host();
    const { errors } = expectError(() => host.assign({ name: "a", age: "x", admin: "x" }), "INVALID_ATTRIBUTE");
    expect([Object.keys(errors), host.name, host.assign({ age: "1,000" }).age]).toEqual([["age", "admin"], "", 1000]);
  });

  test("an asynchronous schema is an error", () => {
    const record = new (mix(Attributes({ name: { schema: slow } })))();
    for (const write of [() => record.assign({ name: "a" }), () => (record.name = "a")]) {
      expectError(write, "ASYNC_HANDLER", '"name"', "synchronous schema");
    }
    expect(record.name).toBeUndefined();
  });
});

test("bad input is refused", () => {
  const record = new (mix(Attributes({ name: {} })))();
  expectError(() => Attributes({ name: { schema: /a/ } }), "INVALID_ARGUMENT", "Standard Schema");
  expectError(() => Attributes({ name: { hidden: "yes" } }), "INVALID_ARGUMENT", "true or false for hidden");
  expectError(() => record.assign({}, { only: ["nmae"] }), "UNKNOWN_ATTRIBUTE", '"nmae"');
  expectError(() => record.assign({}, { except: [] }), "INVALID_ARGUMENT", '"except"');
  for (const only of ["name", undefined])
    expectError(() => record.assign({ name: "a" }, { only }), "INVALID_ARGUMENT", '"only"');
  expectError(() => record.assign(new URLSearchParams("name=a")), "INVALID_ARGUMENT", "Object.fromEntries");
  expect(record.name).toBeUndefined();
});

test("a refused assign gives each issue with its path, also through an overriding setter", () => {
  const lines = { schema: z.array(z.object({ sku: z.string("is missing") })) };
  const age = { schema: z.number("is no number") };
  class Overriding extends (mix(Attributes({ lines, age })) as any) {
    set lines(value) {
      super.lines = value;
    }
  }
  for (const Order of [mix(Fields({ lines, age })), mix(Attributes({ lines, age })), Overriding] as any[]) {
    const error = expectError(() => new Order().assign({ lines: [{ sku: "a" }, {}], age: "" }), "INVALID_ATTRIBUTE");
    expect(error.errors).toEqual({ lines: ["is missing"], age: ["is no number"] });
    expect(error.issues).toEqual([
      { attribute: "lines.1.sku", message: "is missing" },
      { attribute: "age", message: "is no number" },
    ]);
  }
});

test("an overriding setter can reword the errors of a refusal", () => {
  class Person extends (mix(Attributes({ age: { schema: z.number() } })) as any) {
    set age(value) {
      try {
        super.age = value;
      } catch (error: any) {
        error.errors.age = ["ist keine Zahl"];
        throw error;
      }
    }
  }
  const { errors, issues } = expectError(() => new Person().assign({ age: "" }), "INVALID_ATTRIBUTE");
  expect([errors, issues]).toEqual([{ age: ["ist keine Zahl"] }, [{ attribute: "age", message: "ist keine Zahl" }]]);
});
