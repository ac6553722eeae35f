import { Concern, exclude, include, mix } from "ts-concerns";
import { Fields, HALT, ValidationCallbacks, Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError } from "../support/errors.js";
import { WAYS } from "../support/hosts.js";

describe.each(WAYS)("through %s", (_, makeClass) => {
  test.each(["isValid", "isValidAsync"])(
    "%s runs a later before handler ahead of a schema, behind a proxy",
    async (run) => {
      const Host = makeClass(Fields({ title: { default: " " } }), ValidationCallbacks);
      Host.validates("title", z.string().min(1, "is empty"));
      Host.beforeValidation((post) => (post.title = post.title.trim()));
      const post = new Proxy(new Host(), {});
      expect([await post[run](), post.errors.toJSON()]).toEqual([false, { title: ["is empty"] }]);
    },
  );

  test.each(["isValid", "isValidAsync"])(
    "in %s an after handler's error counts, and only a before handler halts",
    async (run) => {
      const Host = makeClass(ValidationCallbacks);
      Host.validate(() => HALT);
      Host.afterValidation(() => HALT);
      expect(await new Host()[run]()).toBe(true);
      Host.afterValidation((record) => record.errors.add("base", "is late"));
      expect(await new Host()[run]()).toBe(false);
    },
  );
});

test("assertValid says that a run was halted, unless there are errors to show", () => {
  class Post extends mix(ValidationCallbacks) {
    step = "halt";
  }
  Post.beforeValidation((post) => post.errors.add("base", "is locked"), { on: "edit" });
  Post.beforeValidation((post) => post.step === "halt" && HALT);
  Post.validate((post) => post.errors.add("base", "is wrong"));
  Post.afterValidation((post) => post.errors.clear());
  const post = new Post();
  expect(expectError(() => post.assertValid(), "INVALID_RECORD", "was halted").errors).toEqual({});
  expectError(() => post.assertValid("edit"), "INVALID_RECORD", "(base: is locked)");
  post.step = "go on";
  expectError(() => post.assertValid(), "INVALID_RECORD", "left with no errors");
});

test("it joins a base's Validations, leaves that base alone, and a concern's handlers go with the concern", () => {
  const Base = mix(Validations);
  const Locked = Concern("Locked")
    .dependsOn(ValidationCallbacks)
    .included((host) => host.beforeValidation(() => HALT));
  const Host = include(class extends Base {}, Locked);
  expect([new Host().isValid(), new Base().isValid(), "beforeValidation" in Base]).toEqual([false, true, false]);
  exclude(Host, Locked);
  expect(new Host().isValid()).toBe(true);
});

test("bad handlers and options are refused", () => {
  const Host: any = mix(ValidationCallbacks);
  expectError(() => Host.beforeValidation(1), "INVALID_ARGUMENT", "beforeValidation");
  expectError(() => Host.afterValidation(() => {}, { prepend: true }), "INVALID_ARGUMENT", "if, unless, on");
  Host.beforeValidation(async () => HALT, { on: "slow" });
  Host.afterValidation("missing", { on: "odd" });
  expectError(() => new Host().isValid("slow"), "ASYNC_HANDLER", "isValidAsync");
  expectError(() => new Host().isValid("odd"), "UNKNOWN_HANDLER", "missing");
});
