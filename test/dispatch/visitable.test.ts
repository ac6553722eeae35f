import { Concern, exclude, extend, include, mix } from "ts-concerns";
import { Visitable } from "ts-concerns/dispatch";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";
import { HOSTILE_TEXT } from "../support/hostile-text.js";
import { WAYS } from "../support/hosts.js";

const visitorOf = (...names) => Object.fromEntries(names.map((name) => [`visit${name}`, () => name]));

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("the nearest ancestor that the visitor handles wins, then visitDefault", () => {
    const Sized = Concern.factory((_size) => Concern("Sized"));
    class Leaf extends mix(makeClass(Visitable), Sized(1)) {}
    const names = ["Leaf", "Sized", "Host", "Default"];
    expect(names.map((_, index) => new Leaf().accept(visitorOf(...names.slice(index))))).toEqual(names);
  });
});

test("the handler gets the visitor as `this`, then the node and every further argument", () => {
  class Leaf extends mix(Visitable) {}
  const leaf = new Leaf();
  const visitor = {
    visitLeaf(...args) {
      return [this, ...args];
    },
  };
  for (const args of [[], [1], [undefined], [1, 2, 3, 4]])
    expect(leaf.accept(visitor, ...args)).toStrictEqual([visitor, leaf, ...args]);
});

test("no handler is an error that lists the names tried", () => {
  class Branch extends mix(Visitable) {}
  class Leaf extends Branch {}
  class Printer {
    visitLaef() {}
  }
  expectError(
    () => new Leaf().accept(new Printer()),
    "NO_HANDLER",
    "#<Printer>",
    "#<Leaf>",
    "visitLeaf, visitBranch, visitVisitable, visitDefault",
  );
  for (const visitor of [undefined, "Printer"])
    expectError(() => new Leaf().accept(visitor), "INVALID_ARGUMENT", "visitor");
});

test("visitAs tells apart two classes of one name, and is not inherited", () => {
  const [One, Other] = [0, 1].map(() => class Text extends mix(Visitable) {});
  const visitor = visitorOf("Text", "SvgText", "Span");
  expect(new Other().accept(visitor)).toBe("Text");
  Other.visitAs("SvgText");
  const classes = [One, Other, class Span extends Other {}, class Unhandled extends Other {}];
  expect(classes.map((klass) => new klass().accept(visitor))).toEqual(["Text", "SvgText", "Span", "SvgText"]);
});

test("the choice follows a later include, extend or exclude, and a visitor that changes", () => {
  class Branch extends mix(Visitable) {}
  class Leaf extends Branch {}
  const [Shiny, Chosen] = [Concern("Shiny"), Concern("Chosen")];
  const visitor = visitorOf("Branch", "Shiny", "Chosen");
  const [plain, chosen] = [new Leaf(), new Leaf()];
  const results = () => [plain, chosen].map((leaf) => leaf.accept(visitor));
  expect(results()).toEqual(["Branch", "Branch"]);
  include(Leaf, Shiny);
  expect(results()).toEqual(["Shiny", "Shiny"]);
  extend(chosen, Chosen, Concern("Above"));
  expect(results()).toEqual(["Shiny", "Chosen"]);
  exclude(chosen, Chosen);
  expect(results()).toEqual(["Shiny", "Shiny"]);
  exclude(Leaf, Shiny);
  expect(results()).toEqual(["Branch", "Branch"]);
  Object.assign(visitor, visitorOf("Leaf"));
  expect(results()).toEqual(["Leaf", "Leaf"]);
});

test.each(HOSTILE_TEXT)("%j stays text as a visiting name", (text) => {
  class Odd extends mix(Visitable) {}
  Odd.visitAs(`X${text}`);
  const visitor = new Proxy({}, { get: (_, key) => () => key });
  expect([new Odd().accept(visitor), globalThis.escaped]).toEqual([`visitX${text}`, undefined]);
});

test("the cache keeps no class alive", async () => {
  const Base = mix(Visitable);
  const use = () => {
    class Leaf extends Base {}
    new Leaf().accept(visitorOf("Leaf"));
    return Leaf;
  };
  expect(await isCollected(use)).toBe(true);
});
