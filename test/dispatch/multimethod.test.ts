import { Concern, extend, mix, prepend } from "ts-concerns";
import { fromClass } from "ts-concerns/classes";
import { multimethod } from "ts-concerns/dispatch";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";

class Shape {}
class Circle extends Shape {}
const circle = new Circle();

test("primitives, built-ins and Object; further arguments pass through", () => {
  const types = [String, Number, Boolean, BigInt, Symbol, Array, Function, Object];
  const kind = multimethod("kind");
  for (const type of types) expect(kind.on([type], (_, ...more) => [type, ...more])).toBe(kind);
  const values = ["", 0, false, 0n, Symbol(), [], Shape, Object.create(null)];
  expect(values.map((value) => kind(value, 1, undefined))).toStrictEqual(types.map((type) => [type, 1, undefined]));
  expect([kind.name, kind(circle)]).toStrictEqual(["kind", [Object]]);
});

test("a concern is nearer than its factory, and a class extended with one matches it", () => {
  const Role = Concern.factory((_name) => Concern("Role"));
  const role = multimethod("role")
    .on([Role], () => "any")
    .on([Role("admin")], () => "admin");
  const values = [new (mix(Role("admin")))(), new (mix(Role("guest")))(), extend(class {}, Role("admin"))];
  expect(values.map((value) => role(value))).toEqual(["admin", "any", "admin"]);
});

test("a handler over more arguments is the more specific, and a second for the same types replaces the first", () => {
  const draw = multimethod("draw").on([Shape], () => "old");
  expect(draw(circle, 1)).toBe("old");
  draw
    .on([Shape], () => "one")
    .on([Shape, Number], () => "two")
    .on([Shape, Number, Number, Shape], () => "four");
  expect([draw(circle), draw(circle, 1), draw(circle, "x"), draw(circle, 1, 2, circle)]).toEqual([
    "one",
    "two",
    "one",
    "four",
  ]);
});

test("null, no match and an ambiguous match are errors that list the candidates", () => {
  const collide = multimethod("collide")
    .on([Circle, Shape], () => 1)
    .on([Shape, Circle], () => 2);
  const candidates = "[Circle, Shape], [Shape, Circle]";
  expectError(() => collide(null, circle), "NO_HANDLER", "collide(null, #<Circle>)", candidates);
  expectError(() => collide(circle), "NO_HANDLER", "collide(#<Circle>, undefined)");
  expectError(() => collide("a", 1), "NO_HANDLER", "collide(#<String>, #<Number>)", candidates);
  collide.otherwise((...args) => args);
  expect(collide(null, 1)).toEqual([null, 1]);
  expectError(() => collide(circle, circle), "AMBIGUOUS_DISPATCH", candidates);
  expect(collide.on([Circle, Circle], () => 3)(circle, circle)).toBe(3);
});

test("a derived multimethod overrides its parent, sees its later handlers and leaves it alone", () => {
  const parent = multimethod("show").on([Shape], () => "parent");
  const child = parent.derive().on([Shape], () => "child");
  expect([parent(circle), child(circle)]).toEqual(["parent", "child"]);
  parent.on([Circle], () => "later").otherwise(() => "fallback");
  expect([child(circle), child(new Shape()), child(1)]).toEqual(["later", "child", "fallback"]);
});

test("bad input is refused, and adds nothing", () => {
  const show = multimethod("show");
  expectError(() => multimethod(), "INVALID_ARGUMENT");
  for (const types of [Shape, [], ["Shape"], [null], [() => {}]])
    expectError(() => show.on(types, () => {}), "INVALID_ARGUMENT", "show.on");
  expectError(() => show.on([Shape, undefined], () => {}), "NOT_A_CONCERN", "Type 2", "circular imports");
  expectError(() => show.on([Shape]), "INVALID_ARGUMENT", "a function");
  expectError(() => show(circle), "NO_HANDLER", "candidates are none");
});

test("the cache keeps no class alive", async () => {
  const touch = multimethod("touch").on([Shape, Shape], () => {});
  const use = () => {
    class Square extends Shape {}
    for (const pair of [
      [new Square(), circle],
      [circle, new Square()],
    ])
      touch(...pair);
    return Square;
  };
  expect(await isCollected(use)).toBe(true);
  expect(touch(circle, circle)).toBeUndefined();
});

test("a class that fromClass mixed in matches where its members stand, and so do its ancestors", () => {
  class Mover {
    move() {}
  }
  class Flyer extends Mover {
    fly() {}
  }
  const Winged = Concern("Winged");
  const Flying = fromClass(Flyer);
  const hosts = [
    new (mix(Shape, Flying))(),
    new (prepend(class extends Shape {}, Flying))(),
    extend(new Shape(), Flying),
  ];
  const among = (...types) =>
    types.reduce((method, type, index) => method.on([type], () => index), multimethod<number>("go"));
  for (const host of hosts) {
    expect([among(Shape, Mover, Flyer)(host), among(Shape, Mover)(host), among(Flyer, Flying)(host)]).toEqual([
      2, 1, 1,
    ]);
  }
  expect(among(Flyer, Winged)(new (mix(Flying, Winged))())).toBe(1);
  // A base that inherits from the class has it already, further down.
  class Bird extends Flyer {}
  expect(among(Flyer, Bird)(new (mix(Bird, Flying))())).toBe(1);
  expectError(() => among(Flyer)(circle), "NO_HANDLER");
});
