import { Concern, exclude, finalize, hasConcern, include, mix } from "ts-concerns";
import { Fields } from "ts-concerns/model";
import { expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";

const logging = (log, name = "Logged") => Concern(name).inherited((klass) => log.push(`${name} ${klass.name}`));

test("inherited runs once for each named descendant, parents first, before the first instance is built", () => {
  const log = [];
  class Base {
    constructor() {
      log.push("built");
    }
  }
  class Parent extends mix(Base, logging(log, "A"), logging(log, "B")) {}
  class Child extends mix(Parent, Concern("Between")) {}
  expect(log).toEqual([]);
  for (const klass of [Child, Child, Parent]) expect(new klass()).toBeInstanceOf(klass);
  expect(log).toEqual(["A Parent", "B Parent", "A Child", "B Child", "built", "built", "built"]);
});

test("after include, the host is not its own descendant, and earlier subclasses catch up", () => {
  const log = [];
  class Host extends Object {}
  class Child extends Host {}
  finalize(Child);
  include(Host, logging(log));
  expect([new Host(), new Child()]).toHaveLength(2);
  expect(log).toEqual(["Logged Child"]);
});

test("finalize runs them sooner, once, and returns the class", () => {
  const log = [];
  class Job extends mix(logging(log)) {}
  expect(finalize(finalize(Job))).toBe(Job);
  expect(log).toEqual(["Logged Job"]);
  expect(new Job()).toBeInstanceOf(Job);
  expect(log).toEqual(["Logged Job"]);
});

test("a hook may make an instance", () => {
  const made = [];
  class Job extends mix(Concern("Eager").inherited((klass) => made.push(new klass()))) {}
  expect([new Job()]).toEqual(made);
});

test("a hook that throws is taken back, and runs again next time", () => {
  const Extra = Concern("Extra");
  let finish = fail;
  class Job extends mix(Concern("Flaky").inherited((klass) => (include(klass, Extra), finish()))) {}
  expect(() => new Job()).toThrow("boom");
  expect(hasConcern(Job, Extra)).toBe(false);
  finish = () => {};
  expect(new Job()).toBeInstanceOf(Job);
  expect(hasConcern(Job, Extra)).toBe(true);
});

test("the first instance has the fields that a hook includes, like every other", () => {
  const Extra = Concern("Extra").fields({ extra: 1 });
  class Job extends mix(Concern("Adds").inherited((klass) => include(klass, Extra))) {}
  expect([{ ...new Job() }, { ...new Job() }]).toEqual([{ extra: 1 }, { extra: 1 }]);
});

test("a mixin cannot be included in the middle of `new`; finalize first", () => {
  const Layered = Concern("Layered").mixin(
    (Base) =>
      class extends Base {
        ready = true;
      },
  );
  class Job extends mix(Concern("Adds").inherited((klass) => include(klass, Layered))) {}
  expectError(() => new Job(), "NEEDS_FINALIZE", "Layered", "finalize(Job)");
  expect(new (finalize(Job))().ready).toBe(true);
});

test("as a standard decorator, finalize waits for the class's initializers", () => {
  const seen: string[] = [];
  class Job extends mix(Concern("Registered").inherited((klass) => seen.push(klass.name))) {}
  const initializers: (() => void)[] = [];
  finalize(Job, { addInitializer: (initializer) => initializers.push(initializer) });
  expect(seen).toEqual([]);
  initializers[0].call(Job);
  expect(seen).toEqual(["Job"]);
});

test("the first instance gets the attributes that a hook includes, and nothing that it excludes or gives another class", () => {
  const [Kept, Gone] = [Fields({ kept: { default: 1 } }), Concern("Gone").fields({ gone: 2 })];
  class Other extends Object {}
  const Late = Concern("Late").inherited((klass) => {
    include(klass, Kept, Gone);
    exclude(klass, Gone);
    include(Other, Concern("Elsewhere").fields({ elsewhere: 3 }));
  });
  class Job extends mix(Late) {}
  expect([{ ...new Job() }, { ...new Job() }]).toEqual([{ kept: 1 }, { kept: 1 }]);
});
