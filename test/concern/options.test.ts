import { Concern, extend, include, mix, Part, prepend } from "ts-concerns";
import { Fields } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { fail } from "../support/errors.js";

const Snapping = Concern("Snapping")
  .options<{ grid?: number }>()
  .fields({ grid: (_, options) => options.grid ?? 10 });

/** Adds a field that holds the arguments which its function got after the instance. */
const recording = (concern, key) => concern.field(key, (_, ...rest) => rest);

class Base {
  args: unknown[];
  constructor(...args) {
    this.args = args;
  }
}

test("a field's function gets the first argument, or an empty object", () => {
  class Box extends mix(recording(Snapping, "got")) {}
  const options = { grid: 5 };
  expect(new Box(options).grid).toBe(5);
  expect(new Box(options).got[0]).toBe(options);
  for (const args of [[], [undefined], [null]]) expect({ ...new Box(...args) }).toEqual({ grid: 10, got: [{}] });
});

test.each([[[]], [[undefined]], [[null, 1]], [[{ grid: 5 }, "second", 3]]])("the base gets %j as it is", (args) => {
  const Host = mix(Base, Snapping);
  expect(new Host(...args).args).toStrictEqual(args);
  expect(Host.length).toBe(0);
});

test("only later steps and dependants get the options", () => {
  const Declaring = recording(recording(Concern("Declaring"), "before").options(), "after");
  const Dependant = recording(
    recording(Concern("Dependant"), "early").dependsOn(Concern("Between").dependsOn(Declaring)),
    "late",
  );
  const options = { grid: 1 };
  expect({ ...new (mix(Dependant, recording(Concern("Stranger"), "stranger")))(options) }).toEqual({
    before: [],
    after: [options],
    early: [],
    late: [options],
    stranger: [],
  });
});

test("a class field's function gets no options", () => {
  expect(mix(Snapping.classFields({ count: (...args) => args.length })).count).toBe(1);
});

test("they reach a dependant through a factory and through a part", () => {
  const Made = Concern.factory(() => Concern("Made").options());
  const Shared = Concern.factory(() => Snapping);
  class Moving extends Part(Snapping).of() {}
  for (const dependency of [Made(), Shared(), Moving]) {
    const Host = mix(recording(Concern("Dependant").dependsOn(dependency), "got"));
    expect(new Host({ grid: 2 }).got).toEqual([{ grid: 2 }]);
  }
});

test("fields are defined in order, each seeing those before it, and past a setter", () => {
  class Guarded {
    width = 1;
    set height(_) {
      fail();
    }
  }
  const key = Symbol("key");
  const Sized = Concern("Sized")
    .options()
    .fields({ first: 1, width: (self, { scale }) => self.width * scale, last: 2, height: (self) => Object.keys(self) })
    .field(key, (_, { scale }) => scale)
    .field('"];read=', (_, { scale }) => scale);
  const record = new (mix(Guarded, Sized, Fields({ id: { default: (self) => self.width + 1 } })))({ scale: 3 });
  expect(Object.entries(record)).toEqual([
    ["width", 3],
    ["first", 1],
    ["last", 2],
    ["height", ["width", "first", "last"]],
    ['"];read=', 3],
    ["id", 4],
  ]);
  expect(record[key]).toBe(3);
});

test("they work beside a body and .requiresArguments, in a subclass", () => {
  const Drawn = Snapping.requiresArguments()
    .body(
      (Parent) =>
        class extends Parent {
          constructor(options, ...rest) {
            super(options, ...rest);
            this.step = this.grid + rest[0];
          }
        },
    )
    .fields({ total: (self, options) => self.step + options.grid });
  class Sprite extends mix(Base, Drawn) {
    constructor(grid) {
      super({ grid }, 1);
    }
  }
  expect({ ...new Sprite(5) }).toEqual({ args: [{ grid: 5 }, 1], grid: 5, step: 6, total: 11 });
});

test("a function that builds another instance, or throws, leaves the options of this one alone", () => {
  function childOf(options) {
    try {
      return options.child && new Tree(options.child);
    } catch {
      return "failed";
    }
  }
  class Tree extends mix(
    Concern("Nesting")
      .options()
      .fields({
        before: (_, options) => options.name,
        child: (_, options) => childOf(options),
        after: (_, options) => options.name ?? fail(),
      }),
  ) {}
  expect(new Tree({ name: "a", child: { name: "b", child: {} } })).toEqual({
    before: "a",
    child: { before: "b", child: "failed", after: "b" },
    after: "a",
  });
  expect(() => new Tree()).toThrow("boom");
  expect(new Tree({ name: "c" })).toEqual({ before: "c", child: undefined, after: "c" });
});

test("a class does not keep the options or the values of its latest instance", async () => {
  const Host = mix(
    Concern("Keeping")
      .options()
      .fields({ kept: (_, options) => options }),
  );
  const reference = new WeakRef(new Host({}).kept);
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  expect([reference.deref(), new Host().kept]).toEqual([undefined, {}]);
});

describe("applied in place, the fields get an empty object", () => {
  const Recording = recording(Concern("Recording").options(), "got");

  test.each([include, prepend])("%o", (apply) => {
    for (const Host of [class {}, class extends Base {}]) {
      const earlier = new Host({ grid: 1 });
      apply(Host, Recording);
      expect([earlier.got, new Host({ grid: 1 }).got]).toEqual([[{}], [{}]]);
    }
  });

  test("extend", () => {
    for (const object of [{}, new Base(), new Base(), new Base()]) expect(extend(object, Recording).got).toEqual([{}]);
  });
});
