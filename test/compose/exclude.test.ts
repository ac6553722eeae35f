import { Concern, exclude, extend, hasConcern, include, mix, prepend } from "ts-concerns";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { namesOf, traced, tracedClass } from "../support/traced.js";

describe.each([
  ["include", include],
  ["prepend", prepend],
])("after %s", (_, apply) => {
  test("members and membership go, and what they hid comes back", () => {
    const Host = tracedClass("Host", tracedClass("Base"));
    const before = [Host, Host.prototype].map((side) => Object.getOwnPropertyDescriptors(side));
    const A = traced("A").fields({ a: 1 }).classAttributes({ limit: 1 });
    apply(Host, A).limit = 2;
    exclude(Host, A);
    expect([new Host().trace(), Host.trace()]).toEqual([
      ["Host", "Base"],
      ["Host", "Base"],
    ]);
    expect(["a" in new Host(), "limit" in Host, new Host() instanceof A]).toEqual([false, false, false]);
    expect([Host, Host.prototype].map((side) => Object.getOwnPropertyDescriptors(side))).toEqual(before);
  });

  test("the `parent` of the concern above skips the gap", () => {
    const [A, B, C] = ["A", "B", "C"].map((name) => traced(name));
    const Host = apply(class {}, A, B, C);
    exclude(Host, B);
    expect([new Host().trace(), Host.trace()]).toEqual([
      ["C", "A"],
      ["C", "A"],
    ]);
  });

  test("a factory's mark stays while one of its concerns does", () => {
    const Role = Concern.factory((_name: string) => Concern("Role"));
    const Host = apply(class {}, Role("a"), Role("b"));
    exclude(Host, Role("b"));
    expect(hasConcern(Host, Role)).toBe(true);
    exclude(Host, Role("a"));
    expect(hasConcern(Host, Role)).toBe(false);
  });
});

test("after prepend, a member that the class has defined since is not lost", () => {
  const A = traced("A");
  class Host {
    static {
      prepend(this, A);
    }
    static trace = () => ["own"];
  }
  exclude(Host, A);
  expect([Host.trace(), "trace" in new Host()]).toEqual([["own"], false]);
});

test("after extend, the fields that it added go and the object's own stay", () => {
  const Role = traced("Role").fields({ level: 1, name: "" });
  const user = extend({ name: "Ada" }, Role);
  exclude(user, Role);
  expect([user, Object.getPrototypeOf(user)]).toEqual([{ name: "Ada" }, Object.prototype]);
});

test("the hook can still use the concern's members, and can exclude its dependencies", () => {
  const log = [];
  const Needed = Concern("Needed");
  const Tidy = Concern("Tidy")
    .dependsOn(Needed)
    .classMethods({ undo: () => log.push("undone") })
    .excluded((host) => {
      host.undo();
      exclude(host, Needed);
      exclude(host, Tidy);
    });
  const Host = include(class Host {}, Tidy);
  exclude(Host, Tidy);
  expect([log, namesOf(Host)]).toEqual([["undone"], ["Host"]]);
});

test("if the hook throws, the concern stays and still holds its dependencies", () => {
  const Needed = traced("Needed");
  const Stuck = traced("Stuck", Needed).excluded(fail);
  const Host = include(class {}, Stuck);
  for (let attempt = 0; attempt < 2; attempt++) expect(() => exclude(Host, Stuck)).toThrow("boom");
  expect(new Host().trace()).toEqual(["Stuck", "Needed"]);
  expectError(() => exclude(Host, Needed), "NEEDED_CONCERN");
});

describe("is refused", () => {
  const A = Concern("A");

  test("for a concern that is not there", () => {
    expectError(() => exclude(class Post {}, A), "NOT_APPLIED", "A", "Post");
  });

  test("for an inherited concern", () => {
    const Parent = include(class Parent {}, A);
    expectError(() => exclude(class Child extends Parent {}, A), "INHERITED_CONCERN", "Child", "from Parent");
    expectError(() => exclude(new Parent(), A), "INHERITED_CONCERN", "#<Parent>");
    expectError(() => exclude(class extends mix(A) {}, A), "INHERITED_CONCERN", "include instead");
  });

  test("while another needs it, on the class or on a subclass", () => {
    const B = Concern("B").dependsOn(A);
    const Parent = include(class Parent {}, A);
    const Child = include(class Child extends Parent {}, B);
    expect(() => mix(Parent, B.included(fail))).toThrow("boom");
    expectError(() => exclude(Parent, A), "NEEDED_CONCERN", "needed by B on Child.");
    exclude(Child, B);
    exclude(Parent, A);
    expect(hasConcern(Child, A)).toBe(false);
  });

  test("for a mixin layer", () => {
    const Layered = Concern("Layered").mixin((Base) => class extends Base {});
    expectError(() => exclude(include(class extends Object {}, Layered), Layered), "PERMANENT_CONCERN", ".mixin()");
  });

  test("on a frozen target", () => {
    expectError(() => exclude(Object.freeze(extend({}, A)), A), "FROZEN_TARGET");
  });
});
