import { Concern, exclude, extend, include, mix } from "ts-concerns";
import { Visitable } from "ts-concerns/dispatch";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";
import { HOSTILE_TEXT } from "../support/hostile-text.js";
import { WAYS } from "../support/hosts.js";

/** Visits often enough for the generated path to take over, and checks that every visit agrees. */
function visit(node, ...args) {
  const results = Array.from({ length: 60 }, () => node.accept(...args));
  expect(results.at(-1)).toStrictEqual(results[0]);
  return results.at(-1);
}

const visitorOf = (...names) => Object.fromEntries(names.map((name) => [`visit${name}`, () => name]));

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("the nearest ancestor that the visitor handles wins, then visitDefault", () => {
    const Sized = Concern.factory((_size) => Concern("Sized"));
    class Leaf extends mix(makeClass(Visitable), Sized(1)) {}
    const names = ["Leaf", "Sized", "Host", "Default"];
    expect(names.map((_, index) => visit(new Leaf(), visitorOf(...names.slice(index))))).toEqual(names);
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
    expect(visit(leaf, visitor, ...args)).toStrictEqual([visitor, leaf, ...args]);
});

test("no handler is an error that lists the names tried", () => {
  class Branch extends mix(Visitable) {}
  class Leaf extends Branch {}
  expect(visit(new Leaf(), visitorOf("Leaf"))).toBe("Leaf");
  class Printer {
    visitLaef() {}
  }
  expectError(
    () => visit(new Leaf(), new Printer()),
    "NO_HANDLER",
    "#<Printer>",
    "#<Leaf>",
    "visitLeaf, visitBranch, visitVisitable, visitDefault",
  );
  for (const visitor of [undefined, "Printer"])
    expectError(() => visit(new Leaf(), visitor), "INVALID_ARGUMENT", "visitor");
});

test("visitAs tells apart two classes of one name, and is not inherited", () => {
  const [One, Other] = [0, 1].map(() => class Text extends mix(Visitable) {});
  const visitor = visitorOf("Text", "SvgText", "Span");
  expect(visit(new Other(), visitor)).toBe("Text");
  Other.visitAs("SvgText");
  const classes = [One, Other, class Span extends Other {}, class Unhandled extends Other {}];
  expect(classes.map((klass) => visit(new klass(), visitor))).toEqual(["Text", "SvgText", "Span", "SvgText"]);
});

test("the choice follows a later include, extend or exclude, and a visitor that changes", () => {
  class Branch extends mix(Visitable) {}
  class Leaf extends Branch {}
  const [Shiny, Chosen] = [Concern("Shiny"), Concern("Chosen")];
  const visitor = visitorOf("Branch", "Shiny", "Chosen");
  const [plain, chosen] = [new Leaf(), new Leaf()];
  const results = () => [plain, chosen].map((leaf) => visit(leaf, visitor));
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
  expect([visit(new Odd(), visitor), globalThis.escaped]).toEqual([`visitX${text}`, undefined]);
});

test("the cache keeps no class alive", async () => {
  const Base = mix(Visitable);
  const use = () => {
    class Leaf extends Base {}
    visit(new Leaf(), visitorOf("Leaf"));
    return Leaf;
  };
  expect(await isCollected(use)).toBe(true);
});
