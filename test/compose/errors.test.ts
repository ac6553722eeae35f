import {
  ancestors,
  Concern,
  Configurable,
  exclude,
  extend,
  finalize,
  hasConcern,
  include,
  mix,
  prepend,
} from "ts-concerns";
import { describe, expect, test, vi } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { namesOf, traced, tracedClass } from "../support/traced.js";

const A = Concern("A");

describe.each([
  ["mix", (value) => mix(class Post {}, A, value)],
  ["include", (value) => include(class Post {}, A, value)],
  ["prepend", (value) => prepend(class Post {}, value)],
  ["extend", (value) => extend({}, value)],
  ["exclude", (value) => exclude({}, value)],
  ["dependsOn", (value) => A.dependsOn(value)],
  ["mix", (value) => mix(value)],
])("%s, given what is not a concern", (call, apply) => {
  test("mentions circular imports for undefined", () => {
    expectError(() => apply(undefined), "NOT_A_CONCERN", call, "circular imports");
  });

  test("shows the call to make for a factory or a mixin function", () => {
    const Greetable = Concern.factory((_key: string) => Concern("Greetable"));
    const Focusable = (Base) => class extends Base {};
    expectError(() => apply(Greetable), "NOT_A_CONCERN", "Call it: Greetable(…)");
    expectError(() => apply(Focusable), "NOT_A_CONCERN", ".mixin(Focusable)");
  });

  test("advises spreading an array", () => {
    expectError(() => apply([A]), "NOT_A_CONCERN", "Spread it");
  });

  test("recognizes a second copy of the package", async () => {
    vi.resetModules();
    const copy = await import("ts-concerns");
    expectError(() => apply(copy.Concern("Foreign")), "NOT_A_CONCERN", "Foreign", "second copy");
  });
});

test("the message says which argument is at fault", () => {
  expectError(
    () => mix(class Post {}, A, class Other {}),
    "NOT_A_CONCERN",
    "Argument 3 of mix on Post is the class Other",
  );
  expectError(() => hasConcern({}, "A"), "NOT_A_CONCERN", '"A", not a concern');
});

test("not a class", () => {
  for (const value of [{}, null, 1, () => {}, function* () {}, undefined, A]) {
    for (const call of [include, prepend, finalize]) expectError(() => call(value, A), "NOT_A_CLASS", call.name);
  }
  expectError(() => mix({}, A), "NOT_A_CLASS");
  for (const call of [extend, exclude, ancestors])
    expectError(() => call(1, A), "INVALID_ARGUMENT", "a class or an object");
});

test("a frozen target; mix is the remedy", () => {
  const Sealed = class Sealed {};
  Object.seal(Sealed.prototype);
  for (const klass of [Object.freeze(class Frozen {}), Sealed, Object]) {
    for (const call of [include, prepend]) expectError(() => call(klass, A), "FROZEN_TARGET", klass.name, "mix");
    expect([hasConcern(klass, A), hasConcern(mix(klass, A), A)]).toEqual([false, true]);
  }
  expectError(() => extend(Object.freeze({}), A), "FROZEN_TARGET");
});

test("a hook that returns a promise, which does not also become an unhandled rejection", async () => {
  const Host = class Host {};
  const Eager = Concern("Eager").included(async () => fail());
  expectError(() => include(Host, Eager), "ASYNC_HOOK", "included", "Eager", "Host");
  await new Promise((resolve) => setTimeout(resolve));
  expect(namesOf(Host)).toEqual(["Host"]);
});

test.each([
  [include, "included"],
  [prepend, "prepended"],
])("when a hook throws, all that the call did is taken back (%#)", (apply, hook) => {
  const Host = include(tracedClass("Host"), Configurable({ size: 1 }), Concern("State").classAttributes({ limit: 1 }));
  const Declares = traced("Declares")[hook]((host) => {
    host.configure({ size: 2 });
    host.limit = host.config.size;
    host.prototype.added = () => {};
    prepend(host, traced("Nested"));
  });
  expect(() => apply(Host, Declares, traced("Fails")[hook](fail))).toThrow("boom");
  expect([new Host().trace(), Host.trace(), Host.config, Host.limit]).toEqual([["Host"], ["Host"], { size: 1 }, 1]);
  expect("added" in new Host()).toBe(false);
});
