import { setTimeout as sleep } from "node:timers/promises";
import { Concern, mix } from "ts-concerns";
import { Validations } from "ts-concerns/model";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError, fail } from "../support/errors.js";
import { WAYS } from "../support/hosts.js";

const reports = (message) => (record) => record.errors.add("base", message);
const recordOf = (klass, values = {}) => Object.assign(new klass(), values);

function messagesOf(klass, context?) {
  const record = new klass();
  record.isValid(context);
  return record.errors.on("base");
}

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("rules from three generations of concerns all run, once each, in order", () => {
    const generation = (name, ...dependencies) => {
      const declare = (host) => host.validate(reports(name));
      return Concern(name)
        .dependsOn(...dependencies)
        .included(declare)
        .prepended(declare);
    };
    const Grandparent = generation("grandparent", Validations);
    const Host = makeClass(generation("child", generation("parent", Grandparent), Grandparent));
    Host.validate(reports("host"));
    expect(messagesOf(Host)).toEqual(["grandparent", "parent", "child", "host"]);
  });

  test("a subclass's rule for an attribute leaves its parent's on, and stays its own", () => {
    const Parent = makeClass(Validations);
    class Child extends Parent {}
    Child.validates("name", z.string().min(2, "short"));
    Parent.validates("name", z.string().regex(/^[A-Z]/, "lower"));
    const records = [Child, Parent].map((klass) => recordOf(klass, { name: "a" }));
    expect(records.map((record) => [record.isValid(), record.errors.on("name")])).toEqual([
      [false, ["lower", "short"]],
      [false, ["lower"]],
    ]);
  });
});

test("errors are replaced on each run, and stay out of the record's keys, copies and JSON", () => {
  class Post extends mix(Validations) {
    title = "";
  }
  Post.validates("title", z.string().min(1, "empty").regex(/x/, "no x"));
  const post = new Post();
  expect([post.errors.size, post.isValid(), post.errors.size, new Post().errors.size]).toEqual([0, false, 2, 0]);
  expect(JSON.stringify(post.errors)).toBe('{"title":["empty","no x"]}');
  expect([JSON.stringify(post), Reflect.ownKeys({ ...post })]).toEqual(['{"title":""}', ["title"]]);
  expectError(() => post.assertValid(), "INVALID_RECORD", "#<Post>", "title: empty, no x");
  post.title = "x";
  post.assertValid();
  expect(post.errors.toJSON()).toEqual({});
});

test("a frozen record can be validated, and any attribute name is just a name", () => {
  class Host extends mix(Validations) {}
  Host.validate((record) => record.errors.add("__proto__", "odd"));
  const record = Object.freeze(new Host());
  expect([record.isValid(), JSON.stringify(record.errors), record.errors.on("constructor")]).toEqual([
    false,
    '{"__proto__":["odd"]}',
    [],
  ]);
});

test("contexts and guards choose the rules", () => {
  class Host extends mix(Validations) {
    yes() {
      return true;
    }
    byName() {
      this.errors.add("base", "always");
    }
  }
  Host.validate("byName", { if: "yes" });
  Host.validate(reports("create"), { on: "create" });
  Host.validate(reports("write"), { on: ["create", "update"] });
  Host.validate(reports("never"), { unless: "yes" });
  Host.validate(reports("never"), { if: () => false });
  expect([undefined, "create", "update"].map((context) => messagesOf(Host, context))).toEqual([
    ["always"],
    ["always", "create", "write"],
    ["always", "write"],
  ]);
});

describe.each([
  {
    library: "Zod",
    nested: z.object({ lines: z.array(z.string().min(1, "empty")) }),
    slow: z.string().refine((name) => sleep(1, name !== "root"), "taken"),
  },
  {
    library: "Valibot",
    nested: v.object({ lines: v.array(v.pipe(v.string(), v.minLength(1, "empty"))) }),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync((name) => sleep(1, name !== "root"), "taken"),
    ),
  },
])("$library", ({ nested, slow }) => {
  test("a nested issue has a dotted path", () => {
    class Order extends mix(Validations) {}
    Order.validates("address", nested);
    const order = recordOf(Order, { address: { lines: ["a", ""] } });
    expect([order.isValid(), order.errors.toJSON()]).toEqual([false, { "address.lines.1": ["empty"] }]);
  });

  test("an asynchronous schema needs isValidAsync", async () => {
    class User extends mix(Validations) {}
    User.validates("name", slow);
    const user = recordOf(User, { name: "root" });
    expectError(() => user.isValid(), "ASYNC_HANDLER", '"name"', "isValidAsync");
    expect([await user.isValidAsync(), user.errors.on("name")]).toEqual([false, ["taken"]]);
    expect(await recordOf(User, { name: "ada" }).isValidAsync()).toBe(true);
  });
});

describe("overlapping runs on one record", () => {
  function overlapping() {
    class Host extends mix(Validations) {}
    const later = (delay, message) => async (record) => {
      await sleep(delay);
      if (message) record.errors.add("base", message);
    };
    Host.validate(later(10, "slow"), { on: "slow" });
    Host.validate(later(1, "fast"), { on: "fast" });
    Host.validate(later(1), { on: "fine" });
    Host.validate(reports("now"), { on: "now" });
    return new Host();
  }

  test("each has its own verdict and messages", async () => {
    const record = overlapping();
    const runs = ["slow", "fine", "fast"].map(async (context) => [
      await record.isValidAsync(context),
      record.errors.on("base"),
    ]);
    expect(await Promise.all(runs)).toEqual([
      [false, ["slow"]],
      [true, []],
      [false, ["fast"]],
    ]);
  });

  test("a slow run does not overwrite a newer one", async () => {
    const record = overlapping();
    const slow = record.isValidAsync("slow");
    expect([record.isValid("now"), record.errors.on("base")]).toEqual([false, ["now"]]);
    expect([await slow, record.errors.on("base")]).toEqual([false, ["now"]]);
  });

  test("a handler that fails rejects its own run alone", async () => {
    const record = overlapping();
    record.constructor.validate(() => sleep(1).then(fail), { on: "broken" });
    const [broken, fine] = await Promise.allSettled([record.isValidAsync("broken"), record.isValidAsync("fine")]);
    expect([broken.reason.message, fine.value]).toEqual(["boom", true]);
  });

  test("a handler that starts another run is an error, not a deadlock", async () => {
    const record = overlapping();
    record.constructor.validate((same) => same.isValidAsync("fast"), { on: "nested" });
    await expect(record.isValidAsync("nested")).rejects.toMatchObject({ code: "NESTED_VALIDATION" });
  });
});

test("an unknown attribute or handler is an error that leaves the last messages in place", () => {
  class User extends mix(Validations) {
    email = undefined;
  }
  User.validates("email", z.string("missing"));
  User.validates("emial", z.string(), { on: "attribute" });
  User.validate("chek", { on: "handler" });
  const user = new User();
  user.isValid();
  user.email = "set";
  expectError(() => user.isValid("attribute"), "UNKNOWN_ATTRIBUTE", '"emial"', "#<User>", "starts as undefined");
  expectError(() => user.isValid("handler"), "UNKNOWN_HANDLER", '"chek"');
  expect(user.errors.toJSON()).toEqual({ email: ["missing"] });
});

test("bad declarations are refused", () => {
  class User extends mix(Validations) {}
  expectError(() => User.validates("email", /@/), "INVALID_ARGUMENT", "User.validates", "Standard Schema");
  expectError(() => User.validate(fail, { context: "create" }), "INVALID_ARGUMENT", "if, unless, on");
  expectError(() => User.validate(fail, { on: [1] }), "INVALID_ARGUMENT", '"on"');
  expect(new User().isValid()).toBe(true);
});
