import { Concern, hasConcern, mix } from "ts-concerns";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";
import { namesOf } from "../support/traced.js";

const Any = Concern.factory((..._args: unknown[]) => Concern("Any"));
const cyclic = () => {
  const object = { self: {} };
  return Object.assign(object, { self: object });
};

test("equal arguments give the same concern", () => {
  const date = new Date();
  expect(Any("a", NaN, date)).toBe(Any("a", NaN, date));
  expect(Any({ a: [1, { b: 2 }], c: 3 })).toBe(Any({ c: 3, a: [1, { b: 2 }] }));
  expect(Any(cyclic())).toBe(Any(cyclic()));
});

test("other arguments give another concern", () => {
  const lists = [
    [],
    [undefined],
    [null],
    [1],
    ["1"],
    [1n],
    [1, 2],
    [[1, 2]],
    [[1], 2],
    [[]],
    [{}],
    [{ 0: 1, length: 1 }],
    [[1]],
    [{ a: undefined }],
    [new Date(0)],
    [new Date(0)],
    [() => {}],
    [() => {}],
    [Symbol("a")],
    [Symbol("a")],
  ];
  expect(new Set(lists.map((args) => Any(...args))).size).toBe(lists.length);
});

test("a diamond applies it once, and two of one factory may share a class", () => {
  const Host = mix(Concern("Left").dependsOn(Any(["x"])), Concern("Right").dependsOn(Any(["x"])), Any("y"));
  expect(namesOf(Host)).toEqual(['Any("y")', "Right", "Left", 'Any(["x"])']);
});

test("the name shows the arguments, briefly and without running a getter", () => {
  const trapped = {
    get secret() {
      throw new Error("ran");
    },
  };
  expect(Any("nick", 3, { a: [1] }, Map, Concern("Other"), trapped).name).toBe(
    'Any("nick", 3, {a}, Map, Other, {secret})',
  );
  expect(Any(Array.from({ length: 500 }, () => 0)).name).toBe("Any([0, 0, 0, 0, 0, 0, …])");
});

test("instanceof the factory holds for any arguments", () => {
  const instance = new (mix(Any(1)))();
  expect([Any, Any(1), Any(2)].map((concern) => instance instanceof concern)).toEqual([true, true, false]);
  expect([hasConcern(instance.constructor, Any), {} instanceof Any, null instanceof Any]).toEqual([true, false, false]);
});

test("a factory that hands back an existing concern does not apply it twice", () => {
  let runs = 0;
  const Shared = Concern("Shared")
    .fields({ a: 1 })
    .included(() => runs++);
  const Picks = Concern.factory((_choice: number) => Shared);
  const Forwards = Concern.factory((value: number) => Any(value));
  const instance = new (mix(Shared, Picks(1), Picks(2), Forwards(77)))();
  expect([runs, instance instanceof Picks, instance instanceof Any(77), instance instanceof Forwards]).toEqual([
    1,
    true,
    true,
    true,
  ]);
});

test("a factory that needs itself is an error; recursion that ends is fine", () => {
  const Loop = Concern.factory((key) => Concern("Loop").dependsOn(Loop(key)));
  expectError(() => Loop("a"), "CIRCULAR_FACTORY", 'Loop("a")');
  const Endless = Concern.factory((depth) => Concern("Endless").dependsOn(Endless(depth + 1)));
  expectError(() => Endless(0), "CIRCULAR_FACTORY");
  const Countdown = Concern.factory((left) => Concern("Countdown").dependsOn(...(left ? [Countdown(left - 1)] : [])));
  expect(namesOf(mix(Countdown(1)))).toEqual(["Countdown(1)", "Countdown(0)"]);
});

test("a failed call is not remembered", () => {
  let result;
  const Flaky = Concern.factory(() => result);
  expectError(() => Flaky(), "NOT_A_CONCERN", "The result of");
  result = Concern("Flaky");
  expect(Flaky().name).toBe("Flaky()");
});

test("a class given as an argument can be collected", async () => {
  const BelongsTo = Concern.factory((owner) => Concern("BelongsTo").instanceMethods({ owner: () => owner }));
  const make = () => {
    class User {}
    mix(BelongsTo({ nested: [User] }));
    return User;
  };
  expect(await isCollected(make)).toBe(true);
  expect(BelongsTo.name).toBe("BelongsTo");
});
