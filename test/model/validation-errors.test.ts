import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { mix } from "ts-concerns";
import { Attributes, Validations } from "ts-concerns/model";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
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

test("each method of errors works on its own, in a spread and through a proxy", () => {
  const record = new (mix(Validations))();
  const { errors } = record;
  for (const { add, on, toJSON, clear } of [errors, { ...errors }, new Proxy(errors, {})] as any[]) {
    add("a", "is wrong");
    expect([on("a"), toJSON(), add === Reflect.get(errors, "add")]).toEqual([["is wrong"], { a: ["is wrong"] }, true]);
    clear();
  }
  expect([Object.keys(errors), Object.isFrozen(errors)]).toEqual([["add", "on", "clear", "size", "toJSON"], true]);
});

test("errors.on gives a new array, and a copy of a record keeps its own messages", () => {
  const record = new (mix(Validations))();
  record.errors.add("a", "first");
  record.errors.on("a").push("spoilt");
  const copy = Object.create(Object.getPrototypeOf(record), Object.getOwnPropertyDescriptors(record));
  record.errors.add("a", "second");
  expect(record.errors.on("a")).toEqual(["first", "second"]);
  expect(copy.errors.on("a")).toEqual(["first"]);
  copy.errors.add("a", "third");
  expect([copy.errors.on("a"), record.errors.on("a")]).toEqual([
    ["first", "third"],
    ["first", "second"],
  ]);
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

  test("it is one too where it would swallow the messages of a schema", async () => {
    class Host extends mix(Validations) {
      errors = [];
      title = "";
    }
    Host.validates("title", z.string().min(1));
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

test("a path has at most 200 characters of a key, and ends once it is past 1,000", () => {
  const pathFor = (...path) => {
    const record = recordWith(giving({ issues: [{ message: "no", path }] }), 1);
    record.isValid();
    return [...record.errors][0].attribute;
  };
  const key = "k".repeat(200);
  expect(pathFor(key, 0)).toBe(`x.${key}.0`);
  expect(pathFor("k".repeat(17_000), 0)).toBe(`x.${key}….0`);
  expect(pathFor(`${key.slice(1)}😀`)).toBe(`x.${key.slice(1)}…`);
  expect(pathFor(...Array(50).fill(key))).toBe(`x${`.${key}`.repeat(5)}.…`);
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

describe("the message of assertValid", () => {
  const echoes = (message) => giving({ issues: [{ message }] });
  const errorOf = (record) => expectError(() => record.assertValid(), "INVALID_RECORD");

  test.each(["Hunter2", 'a"Hunter2', 'a"Hunter2"b', '{"key":"x","other":"Hunter2"}', "line\nHunter2"])(
    "leaves out quoted text such as %j, and its errors keep it",
    (secret) => {
      const { message, errors } = errorOf(recordWith(v.pipe(v.string(), v.email()), secret));
      expect(message).toContain('(x: Invalid email: Received "…');
      expect([message.includes("Hunter2"), errors.x[0].includes("Hunter2")]).toEqual([false, true]);
    },
  );

  test("has the rest as written, whatever the value", () => {
    expect(errorOf(recordWith(echoes("must be greater than 0"), 0)).message).toContain("x: must be greater than 0");
    expect(errorOf(recordWith(echoes('is "a", not "b" at all'), 0)).message).toContain('is "…", not "…" at all');
  });

  test.each([
    [v.pipe(v.number(), v.maxValue(9)), 4111111111111111, "Expected <=9 but received …"],
    [v.pipe(v.string(), v.transform(Number), v.maxValue(9)), "04111", "Expected <=9 but received …"],
    [v.pipe(v.number(), v.gtValue(0)), 0, "Expected >0 but received …"],
    [z3.enum(["a"]), "SECRET", "Expected 'a', received …"],
    [echoes("731 is too low, unlike 7310"), 731, "… is too low, unlike 7310"],
    [echoes("hunter2 is taken"), { nested: [new Set([" Hunter2 "])] }, "… is taken"],
    [echoes("a.b*c is no email"), ["a.b*c", "mail"], "… is no email"],
  ])("repeats no value that its rule was given (%#)", async (schema, value, shown) => {
    const record = recordWith(schema, value);
    await record.isValidAsync();
    expect(errorOf(record).message).toContain(`${shown})`);
    expect(errorOf(record).errors.x[0]).not.toContain("…");
  });

  test("keeps a rule's own limits and words, whatever short numbers and booleans the data has", () => {
    const schema = z.object({ name: z.string().min(10), terms: z.literal(true) });
    const { message } = errorOf(recordWith(schema, { qty: 10, name: "abc", terms: false, news: true }));
    expect(message).toMatch(/to have >=10 characters.*expected true/);
  });

  test("hides a sibling's text and long number, and a short number that the message is about", () => {
    const issues = [{ message: "731 is not Hunter2 or 4111 or 12", path: ["rows", 0] }];
    const value = { rows: [731], password: "hunter2", pin: 4111, count: 12 };
    expect(errorOf(recordWith(giving({ issues }), value)).message).toContain("(x.rows.0: … is not … or … or 12)");
  });

  test.each([
    v.pipe(v.string(), v.email()),
    v.pipe(
      v.string(),
      v.transform((text) => text.slice(1)),
      v.email(),
    ),
    v.pipe(
      v.string(),
      v.check(
        () => false,
        ({ input }) => `${input} is taken`,
      ),
    ),
    v.pipe(
      v.string(),
      v.check(
        () => false,
        ({ input }) => `"${input}" is taken`,
      ),
    ),
  ])("hides all of a text that has quotes in it (%#)", (schema) => {
    for (const text of ['say "hi" secretword', `${"long ".repeat(500)}"hi" secretword`])
      expect(errorOf(recordWith(schema, text)).message).not.toMatch(/secretword|long/);
  });

  test.each([
    ['"ada" is taken. Did you mean "ada2"?', '"…" is taken. Did you mean "…"?'],
    ['"ada": taken! Try ["ada2"] or "ada3"!', '"…": taken! Try ["…"] or "…"!'],
    ['Is it "say "hi" secretword"? No.', 'Is it "…"? No.'],
  ])("keeps the rule's own words in %s", (message, shown) => {
    class Host extends mix(Validations) {}
    Host.validate(reports(message));
    expect(errorOf(new Host()).message).toContain(`(base: ${shown})`);
    expect(errorOf(recordWith(echoes(message), "ada")).message).toContain(`(x: ${shown})`);
  });

  test("hides the boolean at fault, and all of a quoted key", () => {
    expect(errorOf(recordWith(v.literal(true), false)).message).toContain("Expected true but received …)");
    for (const key of ['say "hi" secretword', 'a" secretword'])
      expect(errorOf(recordWith(z.strictObject({}), { [key]: 1 })).message).toContain('key: "…")');
  });

  test("reads a large value once, however many of its rows are bad, and ends on a cycle", () => {
    let reads = 0;
    const watched = new Proxy({ note: "secret" }, { ownKeys: (target) => (reads++, Reflect.ownKeys(target)) });
    const rows: object[] = [watched];
    rows.push(rows);
    const issues = Array.from({ length: 100 }, (_, row) => ({ message: `secret ${row}`, path: [row] }));
    expect(errorOf(recordWith(giving({ issues }), rows)).message).not.toContain("secret");
    expect(reads).toBeLessThanOrEqual(2);
  });

  test("has no message about a value that cannot be read", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    const record = recordWith(echoes("secret"), [proxy]);
    revoke();
    expect(errorOf(record).message).toContain("(x: is invalid)");
  });

  test("says nothing about a hidden attribute", () => {
    class Host extends mix(Validations, Attributes({ pin: { hidden: true }, pins: {} })) {}
    Host.validate(({ errors }) => ["pin", "pin.731", "pins"].forEach((path) => errors.add(path, `${path} is low`)));
    expect(errorOf(new Host()).message).toContain("(pin: is invalid; pins: pins is low)");
  });

  test("reads no value", () => {
    class Host extends mix(Validations) {
      file = Buffer.alloc(5_000_000);
      get x() {
        return fail();
      }
    }
    Host.validate(({ errors }) => ["x", "file", "base"].forEach((name) => errors.add(name, "is wrong")));
    expect(errorOf(new Host()).message).toContain("x: is wrong; file: is wrong; base: is wrong");
  });
});

describe("records whose rules validate each other", () => {
  function ring(size, declare) {
    class Host extends mix(Validations) {
      next;
    }
    declare(Host);
    const records = Array.from({ length: size }, () => new Host());
    records.forEach((record, index) => (record.next = records[(index + 1) % size]));
    return records[0];
  }

  test.each([1, 2, 300])("a ring of %i is an error, and later validations work", (size) => {
    const record = ring(size, (Host) => Host.validate(({ next }) => next?.isValid()));
    expectError(() => record.isValid(), "NESTED_VALIDATION", "#<Host>", "associated");
    record.next = undefined;
    expect(record.isValid()).toBe(true);
  });

  test.each([1, 2, 5])("so is an asynchronous ring of %i, which would otherwise wait for ever", async (size) => {
    const record = ring(size, (Host) => {
      Host.validate(() => sleep(1));
      Host.validate(({ next }) => next.isValidAsync());
    });
    await expect(record.isValidAsync()).rejects.toMatchObject({ code: "NESTED_VALIDATION" });
  });

  test("rules that stop by themselves get their verdict", () => {
    const seen = new Set();
    expect(
      ring(2, (Host) => Host.validate((each) => seen.has(each) || (seen.add(each), each.next.isValid()))).isValid(),
    ).toBe(true);
  });
});

test("a Zod transform that throws is named as a cause, and becomes the error's cause", async () => {
  const schema = z.string().transform(fail);
  for (const use of [
    () => recordWith(schema, "a").isValid(),
    () => new (mix(Attributes({ x: { schema } })))().assign({ x: "a" }),
  ]) {
    const error = expectError(use, "ASYNC_HANDLER", "a transform or refinement in it threw");
    await sleep(0);
    expect(error.cause).toEqual(new Error("boom"));
  }
});

test("errors prints as its messages", () => {
  const record = new (mix(Validations))();
  record.errors.add("title", "is empty");
  expect(inspect(record.errors)).toBe("{ title: [ 'is empty' ] }");
});

test("the message of assertValid repeats no date, and no value under a symbol key", () => {
  const value = { at: new Date(0), [Symbol("note")]: "swordfish" };
  const issues = [{ message: `${value.at.toJSON()} is too early for swordfish` }];
  class Event extends mix(Validations) {
    value = value;
    static {
      this.validates("value", { "~standard": { validate: () => ({ issues }) } });
    }
  }
  expectError(() => new Event().assertValid(), "INVALID_RECORD", "(value: … is too early for …)");
});
