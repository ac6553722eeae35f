import { Concern, include, mix, Part } from "ts-concerns";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

class Model {}
const Taggable = Concern("Taggable");

test("a class after a concern is told that the base goes first, which works", () => {
  for (const call of [mix, Part]) {
    expectError(() => call(Taggable, Model), "NOT_A_CONCERN", "If it is the base, put it first", "fromClass(Model)");
  }
  expect(new (mix(Model, Taggable))()).toBeInstanceOf(Model);
});

test("that is not said where the call has a base, or takes none", () => {
  for (const call of [mix, Part, include, (_, klass) => Taggable.dependsOn(klass)]) {
    expectError(() => call(class {}, Model), "NOT_A_CONCERN", "not a concern. Wrap it: fromClass(Model)");
  }
});

test("a concern from a second copy names both remedies", () => {
  const foreign = { [Symbol.for("ts-concerns.concern")]: true };
  expectError(() => mix(foreign), "NOT_A_CONCERN", "npm dedupe", "If you use a bundler, have it load one copy");
});
