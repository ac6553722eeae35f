import { setTimeout as sleep } from "node:timers/promises";
import { mix } from "ts-concerns";
import { Attributes, Validations } from "ts-concerns/model";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError, fail } from "../support/errors.js";

const reports = (message) => (record) => record.errors.add("base", message);
const giving = (result) => ({ "~standard": { validate: () => result } });

function recordWith(schema, value) {
  class Host extends mix(Validations, Attributes({ x: {} })) {}
  Host.validates("x", schema);
  return new Host().assign({ x: value });
}

test("errors can be iterated and cleared, and are a live view", () => {
  const record = new (mix(Validations))();
  const { add, clear } = record.errors as any;
  for (const attribute of ["a", "b", "a"]) add(attribute, `${attribute} is wrong`);
  expect([...record.errors].map(({ attribute, message }) => `${attribute}: ${message}`)).toEqual([
    "a: a is wrong",
    "b: b is wrong",
    "a: a is wrong",
  ]);
  clear();
  expect([record.errors.size, [...record.errors], record.errors === record.errors]).toEqual([0, [], true]);
});

test("assertValid passes its context on, and its error carries the messages", () => {
  class Host extends mix(Validations) {}
  Host.validate(reports("is unpaid"), { on: "ship" });
  new Host().assertValid();
  expect(expectError(() => new Host().assertValid("ship"), "INVALID_RECORD").errors).toEqual({ base: ["is unpaid"] });
});

describe.each(["isValid", "isValidAsync"])("%s", (validate) => {
  const outcomeOf = async (record, context?) => [await record[validate](context), record.errors.toJSON()];

  test("a guard that validates its own record gets its verdict, and leaves errors to the outer run", async () => {
    class Host extends mix(Validations) {}
    Host.validate(reports("first"), { on: "outer" });
    Host.validate(reports("second"), { on: "outer", if: (record) => record.isValid("fine") });
    Host.validate(reports("third"), { on: "outer", unless: (record) => record.isValid("inner") });
    Host.validate(reports("inner"), { on: "inner" });
    expect(await outcomeOf(new Host(), "outer")).toEqual([false, { base: ["first", "second", "third"] }]);
  });

  test("a handler that holds the record past a proxy still counts, and another record's errors do not", async () => {
    class Host extends mix(Validations) {
      check = () => this.errors.add("base", "bound");
      child;
    }
    Host.validate("check");
    Host.validate((record) => record.child?.errors.add("base", "child's"));
    const record = new Proxy(Object.assign(new Host(), { child: new Host() }), {});
    expect([await outcomeOf(record), record.child.errors.on("base")]).toEqual([
      [false, { base: ["bound"] }],
      ["child's"],
    ]);
  });

  test("a handler may clear what came before it", async () => {
    class Host extends mix(Validations) {}
    Host.validate(reports("first"));
    Host.validate((record) => record.errors.clear());
    expect(await outcomeOf(new Host())).toEqual([true, {}]);
  });

  test("a run that throws leaves the last messages", async () => {
    class Host extends mix(Validations) {}
    Host.validate(reports("new"));
    Host.validate(fail);
    const record = new Host();
    record.errors.add("base", "old");
    await expect(outcomeOf(record)).rejects.toThrow("boom");
    expect(record.errors.on("base")).toEqual(["old"]);
  });

  test("a field named errors is a clear error", async () => {
    class Host extends mix(Validations) {
      errors = [];
    }
    Host.validate(reports("wrong"));
    await expect(outcomeOf(new Host())).rejects.toMatchObject({ code: "RESERVED_MEMBER", member: "errors" });
  });

  test("a schema fails exactly when its issues are truthy, and one with no result is an error", async () => {
    expect(await outcomeOf(recordWith(giving({ issues: [] }), 1))).toEqual([false, { x: ["is invalid"] }]);
    expect(await outcomeOf(recordWith(giving({ value: 1, issues: null }), 1))).toEqual([true, {}]);
    for (const result of [undefined, null, false]) {
      await expect(outcomeOf(recordWith(giving(result), 1))).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    }
  });

  test("a path ends where a set or a map gives no key", async () => {
    const number = v.number("no number");
    const cases = [
      [v.set(v.object({ id: number })), new Set([{ id: "a" }]), "x"],
      [v.map(v.any(), number), new Map([[Object.create(null), "a"]]), "x"],
      [v.map(v.string(), number), new Map([["key", "a"]]), "x.key"],
      [v.object({ ids: v.set(number) }), { ids: new Set(["a"]) }, "x.ids"],
    ];
    for (const [schema, value, path] of cases) {
      expect(await outcomeOf(recordWith(schema, value))).toEqual([false, { [path]: ["no number"] }]);
    }
  });
});

test("a guard that validates its own record after an await does not empty errors", async () => {
  class Host extends mix(Validations) {}
  Host.validate(reports("outer"), { on: "outer", if: (record) => sleep(1).then(() => record.isValid("fine")) });
  const record = new Host();
  expect([await record.isValidAsync("outer"), record.errors.on("base")]).toEqual([false, ["outer"]]);
});

test("a slow failure does not come back once the same context has passed", async () => {
  const record = recordWith(
    z.number().refine((delay) => sleep(delay, delay === 0)),
    10,
  );
  const slow = record.isValidAsync();
  expect([await record.assign({ x: 0 }).isValidAsync(), await slow, record.errors.size]).toEqual([true, false, 0]);
});

test("the message of assertValid repeats no value, and its errors keep every message", () => {
  const secret = "Hunter2-Secret";
  const echoes = (message) => ({ "~standard": { validate: () => ({ issues: [{ message }] }) } });
  for (const record of [
    recordWith(v.pipe(v.string(), v.email()), secret),
    recordWith(
      v.pipe(
        v.string(),
        v.toLowerCase(),
        v.transform((text) => text.slice(0, 7)),
        v.email(),
      ),
      secret,
    ),
    recordWith(echoes(`${secret} is taken`), { nested: [secret] }),
    recordWith(echoes("731 is too low"), 731),
  ]) {
    const { message, errors } = expectError(() => record.assertValid(), "INVALID_RECORD", "x: is invalid");
    expect([/hunter2|731/i.test(message), /hunter2|731/i.test(errors.x[0])]).toEqual([false, true]);
  }
});
