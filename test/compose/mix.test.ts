import { inspect } from "node:util";
import { ancestors, Concern, hasConcern, include, mix } from "ts-concerns";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { namesOf, traced, tracedClass } from "../support/traced.js";

test("dependencies come first, once, and the later concern wins", () => {
  const A = traced("A");
  const Base = tracedClass("Base");
  const Host = tracedClass("Host", mix(Base, traced("B", A), traced("C", A), A));
  const order = ["Host", "C", "B", "A", "Base"];
  expect([namesOf(Host), new Host().trace(), Host.trace()]).toEqual([order, order, order]);
  expect(ancestors(new Host())[3]).toBe(A);
  expect([namesOf(Base), hasConcern(Base, A)]).toEqual([["Base"], false]);
});

test("always makes a new class, and skips what the base has", () => {
  const A = traced("A");
  const Base = mix(A);
  expect(mix(Base, A)).not.toBe(Base);
  expect(new (mix(Base, A))().trace()).toEqual(["A"]);
  expect(namesOf(mix())).toEqual([]);
});

describe("fields", () => {
  test("are own and enumerable, set between the base's constructor and the host's, in order", () => {
    class Base {
      constructor(public id: number) {}
    }
    const tag = Symbol("tag");
    const First = Concern("First").fields({ double: (self) => self.id * 2, [tag]: "t", list: () => [] });
    class Host extends mix(
      Base,
      Concern("Second")
        .dependsOn(First)
        .fields({ next: (self) => self.double + 1 }),
    ) {
      last = this.next + 1;
    }
    const host = new Host(2);
    expect(Object.entries(host)).toEqual(Object.entries({ id: 2, double: 4, list: [], next: 5, last: 6 }));
    expect({ ...host }[tag]).toBe("t");
    expect(host.list).not.toBe(new Host(2).list);
  });

  test("are defined, as class fields are, and call no inherited setter", () => {
    class Base {
      get size() {
        return 0;
      }
    }
    expect(new (mix(Base, Concern("Sized").fields({ size: 3 })))().size).toBe(3);
  });

  test("declared by two unrelated concerns are an error; a dependant may redeclare one", () => {
    const A = Concern("A").fields({ id: 1 });
    const B = Concern("B").fields({ id: 2 });
    class Post {}
    const error = expectError(() => mix(Post, A, B), "FIELD_CONFLICT", "A and B", '"id"', "Post");
    expect(error).toMatchObject({ concern: "B", target: "Post", member: "id" });
    expectError(() => mix(mix(A), B), "FIELD_CONFLICT");
    expectError(
      () =>
        mix(
          Concern("Hook").included((host) => include(host, A)),
          B,
        ),
      "FIELD_CONFLICT",
    );
    expect(new (mix(A, B.dependsOn(Concern("Between").dependsOn(A))))().id).toBe(2);
  });
});

describe("bases", () => {
  const Counted = Concern("Counted").fields({ count: 1 });

  test("native classes keep their behaviour", () => {
    class Failure extends mix(Error, Counted) {}
    expect(new Failure("no", { cause: 1 })).toMatchObject({ message: "no", cause: 1, count: 1 });
    expect(new (mix(Map, Counted))([[1, 2]]).get(1)).toBe(2);
    class List extends mix(Array, Counted) {}
    const doubled = List.of(1, 2).map((n) => n * 2);
    expect([doubled instanceof List, doubled.count, ...doubled]).toEqual([true, 1, 2, 4]);
    const target = new (mix(EventTarget, Counted))();
    target.addEventListener("ping", () => target.count++);
    target.dispatchEvent(new Event("ping"));
    expect(target.count).toBe(2);
  });

  test("an ES5 constructor gets its arguments and `new.target`", () => {
    function Legacy(id) {
      this.made = [id, new.target.name];
    }
    class Host extends mix(Legacy, Counted) {}
    expect({ ...new Host(7) }).toEqual({ made: [7, "Host"], count: 1 });
  });
});

describe("hooks", () => {
  test("see everything so far and nothing later, and the result inherits what they declare", () => {
    let seen;
    const First = Concern("First")
      .fields({ a: 1 })
      .included((host) => {
        seen = host;
        host.declared = true;
      });
    const Later = Concern("Later").fields({ b: 2 });
    class Host extends mix(First, Later) {}
    expect([{ ...new seen() }, hasConcern(seen, Later), Host.declared]).toEqual([{ a: 1 }, false, true]);
    expect({ ...new Host() }).toEqual({ a: 1, b: 2 });
  });

  test("may include more, which lands above their concern, as in Ruby", () => {
    const Extra = traced("Extra").fields({ extra: 1 });
    const Host = mix(
      traced("A").included((host) => include(host, Extra)),
      traced("B"),
      Extra,
    );
    expect([new Host().trace(), namesOf(Host)]).toEqual([
      ["B", "Extra", "A"],
      ["B", "Extra", "A"],
    ]);
    expect({ ...new Host() }).toEqual({ extra: 1 });
  });
});

describe(".mixin", () => {
  test("is a native layer, in order with the steps around it", () => {
    const Secret = Concern("Secret")
      .fields({ seed: 2 })
      .instanceMethods({ word: () => "a" })
      .mixin(
        (Base) =>
          class extends Base {
            static kind = "secret";
            #value = this.seed * 10;
            value() {
              return this.#value;
            }
            word() {
              return `${super.word()}b`;
            }
          },
      )
      .fields({ copy: (self) => self.value() })
      .instanceMethods((parent) => ({
        word() {
          return `${parent.word.call(this)}c`;
        },
      }));
    class Host extends mix(Secret) {}
    expect([{ ...new Host() }, new Host().word(), Host.kind]).toEqual([{ seed: 2, copy: 20 }, "abc", "secret"]);
    expect(namesOf(Host)).toEqual(["Host", "Secret"]);
  });

  test("may stack several classes, or return its argument", () => {
    const named = (Base) => class Named extends Base {};
    const Host = mix(
      Concern("Deep").mixin((Base) => named(named(Base))),
      Concern("Same").mixin((Base) => Base),
    );
    expect(namesOf(Host)).toEqual(["Same", "Deep"]);
  });

  test("must return a subclass of its argument", () => {
    for (const mixin of [() => class {}, () => undefined]) {
      expectError(() => mix(Concern("Bad").mixin(mixin)), "INVALID_MIXIN", "Bad", "class extends Base");
    }
  });
});

test("instanceof answers for instances only, and hasConcern for classes too", () => {
  const A = Concern("A");
  const Host = mix(A);
  const values = [new Host(), Host, {}, Object.create(null), null, undefined, 1];
  expect(values.map((value) => value instanceof A)).toEqual([true, false, false, false, false, false, false]);
  expect(values.map((value) => hasConcern(value, A))).toEqual([true, true, false, false, false, false, false]);
});

test("classes, instances and stack traces have readable names", () => {
  class Model {}
  const Composed = mix(Model, Concern("Tagged").fields({ tag: "a" }), Concern("Empty"));
  class Post extends Composed {}
  expect(inspect(Post)).toBe("[class Post extends Model+Tagged+Empty]");
  expect([inspect(new Post()), inspect(new Composed())]).toEqual([
    "Post { tag: 'a' }",
    "Model+Tagged+Empty { tag: 'a' }",
  ]);

  const Traced = Concern("Traced")
    .fields({ born: () => new Error().stack })
    .instanceMethods({
      where() {
        return new Error().stack;
      },
    });
  class Job extends mix(Model, Traced) {}
  expect(new Job().born).toMatch(/at new Model\+Traced [^]*at new Job /);
  expect(new Job().where()).toContain("at Job.where ");
});
