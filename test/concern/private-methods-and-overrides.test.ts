import { Concern, exclude, extend, include, mix, prepend } from "ts-concerns";
import { conflicts, explain, ownerOf } from "ts-concerns/inspect";
import { Attributes, Callbacks } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { RECORD_WAYS } from "../support/records.js";
import { namesOf } from "../support/traced.js";

const Secretive = Concern("Secretive")
  .partOf()
  .privateMethods({
    get isReady() {
      return true;
    },
    whisper: () => "psst",
  })
  .instanceMethods({
    speak() {
      return this.isReady && this.whisper();
    },
  });
const Louder = Concern("Louder")
  .dependsOn(Secretive)
  .overrides((parent) => ({
    speak() {
      return `${parent.speak.call(this)} ${super.speak()}`;
    },
  }));

const Rival = Concern("Rival");
const RIVALS = {
  "a method": Rival.instanceMethods({ whisper() {} }),
  "a method from a function": Rival.instanceMethods(() => ({ whisper() {} })),
  "a private method": Rival.privateMethods({ whisper() {} }),
  "a field": Rival.fields({ whisper: 1 }),
  "a dependant's method": Rival.dependsOn(Secretive).instanceMethods({ whisper() {} }),
  "an attribute": Attributes({ whisper: {} }),
};

describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
  test("private methods and overrides are ordinary methods", () => {
    const record = prepare(Concern("Plain").instanceMethods({ other() {} }), Louder, Concern("Later"))();
    expect([record.speak(), Object.keys(record), conflicts(record)]).toEqual(["psst psst", [], []]);
    expect([ownerOf(record, "whisper"), ownerOf(record, "speak")].map(String)).toEqual(["Secretive", "Louder"]);
    expect(explain(record)).toMatch(
      /speak +method +Louder, overrides Secretive[^]*isReady +private accessor +Secretive\n +whisper +private method/,
    );
  });

  test.each(Object.entries(RIVALS))("a private name cannot be %s as well, in either order", (_, rival) => {
    for (const concerns of [
      [Secretive, rival],
      [rival, Secretive],
    ]) {
      expectError(() => prepare(...concerns)(), "PRIVATE_CONFLICT", "Secretive", rival.name, '"whisper"', "Rename");
    }
  });

  test("an override of nothing is an error", () => {
    const Stray = Concern("Stray")
      .dependsOn(Secretive)
      .overrides(() => ({ spaek() {} }));
    expect(
      expectError(() => prepare(Stray)(), "NOTHING_TO_OVERRIDE", "Stray", '"spaek"', ".instanceMethods").member,
    ).toBe("spaek");
  });

  test("a getter in one step and its setter in another make one accessor", () => {
    const getter = {
      get size() {
        return this.stored;
      },
    };
    const setter = {
      set size(value) {
        this.stored = value * 2;
      },
    };
    for (const [first, second] of [
      [getter, setter],
      [setter, getter],
      [getter, () => setter],
    ]) {
      expect(
        Object.assign(prepare(Concern("Sized").instanceMethods(first).instanceMethods(second))(), { size: 1 }).size,
      ).toBe(2);
    }
  });
});

test("a class's member, a mixin's and a subclass's concern are refused too, and nothing changes", () => {
  class Base {
    whisper() {}
  }
  for (const apply of [mix, include, prepend])
    expectError(() => apply(class extends Base {}, Secretive), "PRIVATE_CONFLICT", "A class");
  expectError(
    () =>
      mix(
        Secretive,
        Rival.mixin(
          (Parent) =>
            class extends Parent {
              whisper() {}
            },
        ),
      ),
    "PRIVATE_CONFLICT",
  );
  const Child = class Child extends mix(Secretive) {};
  expectError(() => include(Child, RIVALS["a method"]), "PRIVATE_CONFLICT");
  expect([namesOf(Child), new Child().speak()]).toEqual([["Child", "Secretive"], "psst"]);
  extend({}, Secretive);
  expectError(() => extend({ whisper: 1 }, Secretive), "PRIVATE_CONFLICT");
});

test("the name is free again after exclude", () => {
  const Host = include(class {}, Secretive);
  exclude(Host, Secretive);
  expect(ownerOf(include(Host, RIVALS["a method"]), "whisper").name).toBe("Rival");
});

test("a hook can name private members as handler and guard", () => {
  const Saving = Concern("Saving")
    .dependsOn(Callbacks("save"))
    .privateMethods({
      get isDue() {
        return !this.count;
      },
      tally() {
        this.count = (this.count ?? 0) + 1;
      },
    })
    .included((host) => host.after("save", "tally", { if: "isDue" }));
  const record = new (mix(Saving))();
  for (let run = 0; run < 2; run++) record.runCallbacks("save", () => {});
  expect(record.count).toBe(1);
});

test("a declared override conflicts with nothing beneath it, but a member that hides it does", () => {
  const Speaking = Concern("Speaking").instanceMethods({ speak() {} });
  const Softer = Concern("Softer").overrides(() => ({ speak() {} }));
  const namesIn = (klass) => conflicts(klass).map(({ concerns }) => concerns.map(String));
  expect([namesIn(mix(Louder, Softer)), namesIn(mix(Speaking, Softer))]).toEqual([[], []]);
  expect(
    namesIn(
      mix(
        class {
          speak() {}
        },
        Softer,
        Speaking,
      ),
    ),
  ).toEqual([["Speaking", "Softer"]]);
});

test("bad input is refused", () => {
  expectError(() => Rival.overrides({}), "INVALID_ARGUMENT", "Rival.overrides", "a function");
  expectError(() => Rival.privateMethods(() => ({})), "INVALID_ARGUMENT", "Rival.privateMethods", "an object literal");
  expectError(() => Rival.privateMethods({ constructor() {} }), "RESERVED_MEMBER");
});
