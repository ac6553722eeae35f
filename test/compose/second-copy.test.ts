import { ancestors, Concern, finalize, mix } from "ts-concerns";
import { conflicts, ownerOf } from "ts-concerns/inspect";
import { hiddenState } from "ts-concerns/macros";
import { attributesOf, Callbacks, Dirty, loadAttributes, Validations } from "ts-concerns/model";
import { expect, test, vi } from "vitest";
import { expectError, fail } from "../support/errors.js";

vi.resetModules();
const other = {
  ...(await import("ts-concerns")),
  ...(await import("ts-concerns/model")),
};

test("its HALT halts", async () => {
  expect(other.mix).not.toBe(mix);
  class Post extends mix(Callbacks("destroy")) {}
  Post.before("destroy", () => other.HALT);
  expect(new Post().runCallbacks("destroy", fail)).toBe(other.HALT);
  expect(await new Post().runCallbacksAsync("destroy", fail)).toBe(other.HALT);
});

test("finalize runs the hooks of both copies, once", () => {
  const log: string[] = [];
  const noting = (word) => (klass) => klass.name === "Post" && log.push(word);
  const Base = other.mix(other.Concern("Theirs").inherited(noting("theirs")));
  class Post extends mix(Base, Concern("Ours").inherited(noting("ours"))) {}
  finalize(Post);
  expect(log).toEqual(["theirs", "ours"]);
  new Post();
  expect(log).toHaveLength(2);
});

test("assertValid shows no message where the other copy may have hidden the attribute", () => {
  class User extends mix(other.mix(other.Fields({ pin: { default: 0, hidden: true } })), Validations) {}
  User.validate((user) => user.errors.add("pin", "731 is too low"));
  expectError(() => new User().assertValid(), "INVALID_RECORD", "(pin: is invalid)");
});

test("what would have to look into the other copy says so", () => {
  class Post extends mix(other.mix(other.Fields({ id: { default: 0 } })), Dirty) {
    own() {}
  }
  for (const use of [
    () => ancestors(Post),
    () => conflicts(Post),
    () => ownerOf(Post, "id"),
    () => ownerOf(Post, "assign"),
    () => attributesOf(new Post()),
    () => loadAttributes(new Post(), {}),
    () => new Post().changes,
  ])
    expectError(use, "SECOND_COPY", "npm dedupe");
  expectError(() => conflicts(Post), "SECOND_COPY", "bundler");
  expect(["own", "changes", "toString"].map((key) => ownerOf(Post, key))).toEqual([Post, Dirty, Object]);
});

test("hidden states of one name are separate", async () => {
  const states: any[] = [hiddenState("visits")];
  for (let copy = 0; copy < 2; copy++) {
    vi.resetModules();
    states.push((await import("ts-concerns/macros")).hiddenState("visits"));
  }
  const page = {};
  states.forEach((state, index) => state.set(page, index));
  expect(states.map((state) => state.get(page))).toEqual([0, 1, 2]);
});

test("members that were copied from a mixed class are no second copy", () => {
  class Copy {}
  const prototype = Object.getPrototypeOf(mix(Concern("Greets").instanceMethods({ greet() {} })).prototype);
  const constructor = { value: Copy };
  Object.defineProperties(Copy.prototype, { ...Object.getOwnPropertyDescriptors(prototype), constructor });
  expect([ancestors(Copy).includes(Copy), conflicts(Copy), ownerOf(Copy, "greet")]).toEqual([true, [], Copy]);
});
