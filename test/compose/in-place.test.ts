import { inherits } from "node:util";
import { Concern, extend, hasConcern, include, mix, prepend } from "ts-concerns";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { namesOf, traced, tracedClass } from "../support/traced.js";

const Tagged = Concern("Tagged").fields({ tags: () => [] });

describe("include", () => {
  test("reaches subclasses and existing instances, and returns the class", () => {
    const Host = tracedClass("Host", tracedClass("Base"));
    const existing = new (tracedClass("Child", Host))();
    const A = traced("A", Tagged);
    expect(include(Host, A)).toBe(Host);
    expect([existing.trace(), existing instanceof A]).toEqual([["Child", "Host", "A", "Base"], true]);
    existing.tags.push(1);
    expect({ ...existing }).toEqual({ tags: [1] });
  });

  test("on a derived class runs fields and mixins in the constructor", () => {
    class Base {
      constructor(public id: number) {}
    }
    const Doubled = Concern("Doubled").mixin(
      (Parent) =>
        class extends Parent {
          double = this.id * 2;
        },
    );
    class Host extends Base {
      static {
        include(this, Tagged, Doubled);
      }
      own = true;
    }
    expect(Object.entries(new Host(2))).toEqual(Object.entries({ id: 2, tags: [], double: 4, own: true }));
  });

  test("works on ES5 constructors, however their prototypes were set up", () => {
    function Base() {}
    Base.prototype.trace = () => ["Base"];
    function Derived() {}
    inherits(Derived, Base);
    include(Derived, traced("A", Tagged));
    expect([new Derived().trace(), Derived.trace(), new Derived().tags]).toEqual([["A", "Base"], ["A"], []]);
    expect(namesOf(Derived)).toEqual(["Derived", "A", "Tagged", "Base"]);

    function Literal() {}
    Literal.prototype = { own() {} };
    include(Literal, Tagged, traced("B"));
    expect(new Literal().constructor).toBe(Literal);
  });
});

describe.each([
  ["include on a class with no parent", () => include(class {}, Tagged)],
  ["prepend", () => prepend(class extends Object {}, Tagged)],
])("fields after %s", (_, makeHost) => {
  test("appear on first access, once for each instance", () => {
    const Host = makeHost();
    const [read, written] = [new Host(), new Host()];
    expect(Object.keys(read)).toEqual([]);
    read.tags.push(1);
    written.tags = [2];
    expect([{ ...read }, { ...written }]).toEqual([{ tags: [1] }, { tags: [2] }]);
  });

  test("are not shared by way of a prototype that somebody read", () => {
    class Child extends makeHost() {}
    for (let link = Child.prototype; link; link = Object.getPrototypeOf(link)) expect(link.tags).toBeUndefined();
    expect(new Child().tags).not.toBe(new Child().tags);
  });

  test("keep their value on a frozen or sealed instance", () => {
    const frozen = Object.freeze(new (makeHost())());
    frozen.tags.push(1);
    expect(frozen.tags).toEqual([1]);
    expect(() => (frozen.tags = [])).toThrow(TypeError);
    const sealed = Object.seal(Object.assign(new (makeHost())(), { id: 1 }));
    sealed.tags = [2];
    expect(sealed.tags).toEqual([2]);
  });
});

describe("prepend", () => {
  test("`parent` and `super` reach the class's own members, displaced or not", () => {
    class Host {
      #word = "own";
      get word() {
        return this.#word;
      }
      other() {
        return "other";
      }
    }
    const Wrap = Concern("Wrap").instanceMethods((parent) => ({
      get word() {
        return `<${super.word} ${parent.other.call(this)}>`;
      },
    }));
    prepend(Host, Wrap, Concern("Above").instanceMethods({ other: () => "above" }));
    expect([new Host().word, new Host().other()]).toEqual(["<own other>", "above"]);
  });

  test("`parent` reaches a later include where the class has no member of its own", () => {
    const Host = include(prepend(class {}, traced("P")), traced("I"));
    expect([new Host().trace(), Host.trace()]).toEqual([
      ["P", "I"],
      ["P", "I"],
    ]);
  });

  test("refuses a member that cannot be replaced, and changes nothing", () => {
    class Host {}
    Object.defineProperty(Host, "trace", { value: () => [] });
    expectError(() => prepend(Host, traced("P")), "FROZEN_TARGET", "P", '"trace"', "Host");
    expect([Reflect.ownKeys(Host.prototype), namesOf(Host)]).toEqual([["constructor"], ["Host"]]);
  });
});

describe("extend", () => {
  test("changes one object, with its fields at once and its dependencies' hooks", () => {
    const Host = tracedClass("Host");
    const seen = [];
    const Role = traced(
      "Role",
      Tagged.extended((object) => seen.push({ ...object })),
    );
    const chosen = extend(new Host(), Role);
    expect([chosen.trace(), new Host().trace(), seen]).toEqual([["Role", "Host"], ["Host"], [{ tags: [] }]]);
    expect([chosen instanceof Role, chosen.constructor, Host.trace()]).toEqual([true, Host, ["Host"]]);
  });

  test("keeps the object's own data, while a dependant's default replaces its dependency's", () => {
    expect(extend({ tags: ["mine"] }, Tagged).tags).toEqual(["mine"]);
    expect(
      extend(
        {},
        Concern("More")
          .dependsOn(Tagged)
          .fields({ tags: () => [1] }),
      ).tags,
    ).toEqual([1]);
  });

  test("gives a class statics, and leaves it constructible", () => {
    const Host = tracedClass("Host", tracedClass("Base"));
    const E = traced("E");
    include(extend(Host, E), traced("I", Tagged));
    expect([Host.trace(), new Host().trace()]).toEqual([
      ["Host", "I", "E", "Base"],
      ["Host", "I", "Base"],
    ]);
    expect([Host instanceof E, new Host() instanceof E, hasConcern(Host, E)]).toEqual([true, false, false]);
  });

  test("treats a function that is no class as the object that it is", () => {
    const A = traced("A");
    const callable = extend(() => "called", A);
    expect([callable(), callable.trace(), hasConcern(callable, A), "prototype" in callable]).toEqual([
      "called",
      ["A"],
      true,
      false,
    ]);
  });

  test("works on an object with no prototype", () => {
    expect(extend(Object.create(null), traced("A")).trace()).toEqual(["A"]);
  });
});

describe.each([
  ["mixin", Concern("Needy").mixin((Base) => class extends Base {})],
  ["inherited", Concern("Needy").inherited(() => {})],
])("a concern with .%s()", (step, Needy) => {
  test.each([
    ["no parent class", include, () => include(extend(class {}, traced("E")), traced("Earlier"))],
    ["class syntax", include, () => function Legacy() {}],
    ["prepend", prepend, () => class extends Object {}],
    ["extend", extend, () => ({})],
  ])("is refused before anything changes: %s", (reason, apply, makeTarget) => {
    const target = makeTarget();
    const ran = [];
    const First = Concern("First")
      .included(() => ran.push(1))
      .prepended(() => ran.push(1))
      .extended(() => ran.push(1));
    expectError(() => apply(target, First, Needy), "NEEDS_MIX", `.${step}()`, reason, "mix(Needy)");
    expect([ran, hasConcern(target, First), hasConcern(mix(Needy), Needy)]).toEqual([[], false, true]);
  });
});

test("a prepended setter reaches an inherited one through super", () => {
  class Base {
    stored = "";
    set title(title: string) {
      this.stored = title;
    }
  }
  class Post extends Base {}
  prepend(
    Post,
    Concern("Trimmed").instanceMethods(() => ({
      set title(title: string) {
        super.title = title.trim();
      },
    })),
  );
  expect(Object.assign(new Post(), { title: " Hello " }).stored).toBe("Hello");
});
