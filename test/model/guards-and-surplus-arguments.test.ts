import { Configurable, mix } from "ts-concerns";
import { Attributes, Callbacks, Dirty, Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError, fail } from "../support/errors.js";

function makeHost() {
  return class Host extends mix(
    Callbacks("save"),
    Validations,
    Attributes({ flag: { default: false, history: true } }),
    Dirty,
  ) {
    log = [];
    field = undefined;
    get getter() {
      return this.flag;
    }
    note() {
      this.log.push("note");
    }
    wrap(proceed) {
      this.note();
      return proceed();
    }
  };
}

describe.each([
  ["runCallbacks", "isValid"],
  ["runCallbacksAsync", "isValidAsync"],
])("%s and %s", (run, validate) => {
  async function notesOf(klass, values = {}) {
    const record = Object.assign(new klass(), values);
    expect(await record[run]("save", () => "saved")).toBe("saved");
    await record[validate]();
    return record.log.length;
  }

  test.each(["getter", "field", "flag"])("the %s may be a guard", async (guard) => {
    const [Wanted, Unwanted] = ["if", "unless"].map((option) => {
      const Host = makeHost();
      Host.before("save", "note", { [option]: guard });
      Host.validate("note", { [option]: guard });
      return Host;
    });
    const on = { flag: true, field: 1 };
    expect([
      await notesOf(Wanted),
      await notesOf(Wanted, on),
      await notesOf(Unwanted),
      await notesOf(Unwanted, on),
    ]).toEqual([0, 2, 2, 0]);
  });

  test("a guard that the record lacks is an error, and a getter is no handler", async () => {
    for (const declare of [
      (Host) => Host.after("save", "note", { unless: "gettr" }),
      (Host) => Host.validate("note", { if: "gettr" }),
      (Host) => (Host.after("save", "note"), Host.skipCallback("after", "save", "note", { if: "gettr" })),
      (Host) => Host.after("save", "getter"),
    ]) {
      const Host = makeHost();
      declare(Host);
      await expect(notesOf(Host)).rejects.toMatchObject({ code: "UNKNOWN_HANDLER" });
    }
  });

  test.each([
    ["before", "note"],
    ["around", "wrap"],
    ["after", "note"],
  ])("a %s handler is skipped only when the guards say so, and only beneath the skip", async (kind, handler) => {
    const Parent = makeHost();
    Parent[kind]("save", handler);
    class Child extends Parent {}
    Child.skipCallback(kind, "save", handler, { if: "getter", unless: (record) => record.field });
    class Grandchild extends Child {}
    Grandchild.skipCallback(kind, "save", handler, { if: "field" });
    const cases = [{}, { flag: true }, { flag: true, field: 1 }];
    const counts = (klass) => Promise.all(cases.map((values) => notesOf(klass, values)));
    expect([await counts(Parent), await counts(Child), await counts(Grandchild)]).toEqual([
      [1, 1, 1],
      [1, 0, 1],
      [1, 0, 0],
    ]);
  });
});

test("an asynchronous guard's verdict is waited for, and is an error in a synchronous run", async () => {
  const Host = makeHost();
  Object.defineProperty(Host.prototype, "later", { get: async () => false });
  for (const options of [{ if: async () => false }, { if: "later" }, { unless: async () => true }]) {
    Host.validate(fail, options);
    Host.before("save", fail, options);
  }
  expect([await new Host().isValidAsync(), await new Host().runCallbacksAsync("save", () => 1)]).toEqual([true, 1]);
  expectError(() => new Host().isValid(), "ASYNC_HANDLER");
});

test("a surplus argument or an unknown option is an error, and declares nothing", async () => {
  const Host = makeHost();
  Host.before("save", "note");
  const record = new Host();
  for (const call of [
    () => Host.before("save", fail, {}, 1),
    () => Host.skipCallback("before", "save", "note", {}, 1),
    () => Host.skipCallback("before", "save", "note", { prepend: true }),
    () => Host.validate(fail, {}, 1),
    () => Host.validates("flag", z.never(), {}, 1),
    () => record.errors.add("base", "is wrong", { count: 1 }),
    () => record.errors.on("base", "flag"),
    () => record.errors.clear("base"),
    () => record.isValid("create", "update"),
    () => record.assertValid("create", "update"),
    () => record.runCallbacks("save", fail, {}),
    () => record.assign({ flag: true }, {}, 1),
    () => record.historyOf("flag", 1),
    () => record.isChanged("flag", { to: true }),
    () => record.changesApplied("flag"),
    () => Attributes({}, {}),
    () => mix(Configurable({})).configure({}, {}),
  ]) {
    expectError(call, "INVALID_ARGUMENT");
  }
  for (const call of [record.isValidAsync("a", "b"), record.runCallbacksAsync("save", fail, {})]) {
    await expect(call).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  }
  record.runCallbacks("save", () => {});
  expect([record.errors.size, record.isValid(), record.flag, record.log]).toEqual([0, true, false, ["note"]]);
  // What an array's methods add is no mistake.
  const { on } = record.errors as any;
  expect(["base"].map(on)).toEqual([[]]);
});
