import { inherits } from "node:util";
import {
  ancestors,
  Concern,
  Configurable,
  exclude,
  extend,
  finalize,
  hasConcern,
  include,
  mix,
  prepend,
} from "ts-concerns";
import { DoubleDispatch, DoubleDispatchByClassName, Visitable } from "ts-concerns/dispatch";
import { Attributes, Callbacks, Validations } from "ts-concerns/model";
import { describe, expect, test, vi } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { WAYS } from "../support/hosts.js";
import { namesOf } from "../support/traced.js";

function declare(host) {
  host.validate((record) => record.errors.add("base", "wrong"));
  host.before("save", (record) => void (record.saves = (record.saves ?? 0) + 1));
  host.configure({ size: 2 });
  return host;
}
const MODEL = [Validations, Callbacks("save"), Configurable({ size: 1 })];

function effectsOn(record) {
  record.saves = 0;
  record.runCallbacks("save", () => {});
  record.isValid();
  return [record.errors.size, record.saves];
}

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("data named constructor changes nothing", () => {
    const Host = declare(makeClass(...MODEL, DoubleDispatchByClassName));
    const record = Object.assign(new Host(), JSON.parse('{"constructor":1}'));
    expect([effectsOn(record), record.doubleDispatch("to", { toHost: () => 1 })]).toEqual([[1, 1], 1]);
  });

  test("declarations reach, and can be made through, a proxy of the class", () => {
    const Host = makeClass(...MODEL);
    class Sub extends declare(new Proxy(Host, {})) {}
    expect([effectsOn(new Sub()), effectsOn(new Host()), Sub.config, Host.config]).toEqual([
      [1, 1],
      [1, 1],
      { size: 2 },
      { size: 2 },
    ]);
  });

  test("they reach a subclass that links only the prototypes", () => {
    const Host = declare(makeClass(...MODEL));
    function Sub() {}
    inherits(Sub, Host);
    expect([effectsOn(new Sub()), Reflect.get(Host, "config", Sub)]).toEqual([[1, 1], { size: 2 }]);
  });

  test("members that were copied to another class refuse to work", async () => {
    const Host = declare(makeClass(...MODEL, Attributes({ name: {} })));
    class Copy {}
    for (const key of ["isValid", "isValidAsync", "runCallbacks", "toJSON", "assign"])
      Copy.prototype[key] = Host.prototype[key];
    const record = new Copy();
    for (const use of [
      () => record.isValid(),
      () => record.runCallbacks("save", fail),
      () => record.toJSON(),
      () => record.assign({}),
      () => Host.configure.call(Copy, {}),
      () => Host.validate.call(Copy, fail),
    ]) {
      expectError(use, "COPIED_CONCERN", "#<Copy>", "include or mix");
    }
    await expect(record.isValidAsync()).rejects.toMatchObject({ code: "COPIED_CONCERN" });
  });

  test("further concerns of a factory leave an override of its members on top", () => {
    class Parent extends makeClass(...MODEL) {
      static get config() {
        return { ...super.config, overridden: true };
      }
      static before() {
        return "overridden";
      }
      runCallbacks(event, body) {
        return `<${super.runCallbacks(event, body)}>`;
      }
    }
    const Child = mix(Parent, Callbacks("destroy"), Configurable({ theme: "dark" }));
    expect([Child.config, Child.before(), new Child().runCallbacks("destroy", () => 1)]).toEqual([
      { size: 1, theme: "dark", overridden: true },
      "overridden",
      "<1>",
    ]);
  });

  test("keys are in the order written, whichever class came first", () => {
    const orderOf = (sort) => Object.keys(makeClass(Configurable({ sort })).config.sort);
    expect([orderOf({ name: 1, age: -1 }), orderOf({ age: -1, name: 1 })]).toEqual([
      ["name", "age"],
      ["age", "name"],
    ]);
    const namesIn = (specs) => makeClass(Attributes(specs)).attributeNames.join();
    expect([namesIn({ a: {}, b: {} }), namesIn({ b: {}, a: {} })]).toEqual(["a,b", "b,a"]);
  });
});

describe.each([
  ["mix", (Parent, concern) => class extends mix(Parent, concern) {}],
  ["include", (Parent, concern) => include(class extends Parent {}, concern)],
  ["prepend", (Parent, concern) => prepend(class extends Parent {}, concern)],
])("down three classes, by %s", (way, subclass) => {
  test.each([
    [(role) => Attributes({ role: { default: role } }), (klass) => new klass().role],
    [(role) => Configurable({ role }), (klass) => klass.config.role],
  ])("the nearest default wins, and a dependency is still applied once (%#)", (withRole, roleOf) => {
    const First = subclass(class {}, withRole("guest"));
    const Second = subclass(First, withRole("admin"));
    const Third = subclass(Second, withRole("guest"));
    const Diamond = subclass(Second, Concern("Side").dependsOn(withRole("guest")));
    expect([First, Second, Third, Diamond].map(roleOf)).toEqual(["guest", "admin", "guest", "admin"]);
    expect(ancestors(subclass(First, withRole("guest"))).filter((each) => each === withRole("guest"))).toHaveLength(1);
    if (way === "mix") return;
    exclude(Third, withRole("guest"));
    expect(roleOf(Third)).toBe("admin");
  });

  test("the nearest order of keys wins", () => {
    const Parent = subclass(class {}, Configurable({ sort: { name: 1, age: -1 } }));
    expect(Object.keys(subclass(Parent, Configurable({ sort: { age: -1, name: 1 } })).config.sort)).toEqual([
      "age",
      "name",
    ]);
  });
});

test("settings in another order are the same concern to a diamond, to instanceof and to exclude", () => {
  const [One, Other] = [Configurable({ a: 1, b: 2 }), Configurable({ b: 2, a: 1 })];
  const Host = mix(Concern("Left").dependsOn(One), Concern("Right").dependsOn(Other));
  expect([namesOf(Host), new Host() instanceof Other]).toEqual([["Right", "Left", "Configurable({a, b})"], true]);
  const Included = include(class {}, One);
  exclude(Included, Other);
  expect([hasConcern(Included, One), "config" in Included]).toEqual([false, false]);
});

test("a base from a second copy of the package takes plain concerns, and refuses to lose its declarations", async () => {
  vi.resetModules();
  const [core, model, dispatch] = [
    await import("ts-concerns"),
    await import("ts-concerns/model"),
    await import("ts-concerns/dispatch"),
  ];
  const parts = [
    model.Validations,
    model.Callbacks("save"),
    core.Configurable({ size: 1 }),
    model.Attributes({ a: {} }),
    dispatch.Visitable,
  ];
  for (const Base of [core.mix(...parts), core.prepend(class {}, ...parts)].map(declare)) {
    expect(effectsOn(new (mix(Base, Concern("Plain").fields({ plain: 1 })))())).toEqual([1, 1]);
    for (const use of [
      () => new (mix(Base, Validations))().isValid(),
      () => new (mix(Base, Callbacks("save")))().runCallbacks("save", fail),
      () => mix(Base, Configurable({ theme: "dark" })).config,
      () => new (mix(Base, Attributes({ b: {} })))().toJSON(),
      () => new (mix(Base, Visitable))().accept({ visitDefault: fail }),
    ]) {
      expectError(use, "SECOND_COPY", "npm dedupe");
    }
  }
  const Unrelated = core.mix(core.Concern("Plain").instanceMethods({ isValid: () => true }));
  expect(effectsOn(new (declare(mix(Unrelated, ...MODEL)))())).toEqual([1, 1]);
});

describe.each([
  ["include", include],
  ["prepend", prepend],
])("exclude, after %s,", (_, apply) => {
  const Declaring = () =>
    Concern("Declaring")
      .dependsOn(...MODEL)
      .included(declare)
      .prepended(declare);

  test("takes what the hooks declared, and no more, so a reloaded concern fires once", () => {
    const Old = Declaring();
    const Host = apply(class extends Object {}, Old);
    Host.validate((record) => record.errors.add("base", "the host's own"));
    class Child extends Host {}
    expect([effectsOn(new Child()), Child.config.size]).toEqual([[2, 1], 2]);
    exclude(Host, Old);
    expect([effectsOn(new Child()), Child.config.size]).toEqual([[1, 0], 1]);
    apply(Host, Declaring());
    expect(effectsOn(new Child())).toEqual([2, 1]);
  });

  test("that is taken back leaves them in place", () => {
    const Old = Declaring();
    const Host = apply(class {}, Old);
    expect(() =>
      include(
        Host,
        Concern("Fails").included((host) => (exclude(host, Old), effectsOn(new host()), fail())),
      ),
    ).toThrow("boom");
    expect([effectsOn(new Host()), Host.config.size]).toEqual([[1, 1], 2]);
  });

  test("leaves a factory's shared members to the concerns that remain, here or in a subclass", () => {
    const Parent = apply(class {}, Callbacks("a"), Callbacks("b"));
    const Child = mix(Parent, Callbacks("c"));
    exclude(Parent, Callbacks("a"));
    expect(new Parent().runCallbacks("b", () => 1)).toBe(1);
    exclude(Parent, Callbacks("b"));
    expect(new Child().runCallbacks("c", () => 1)).toBe(1);
  });
});

test("what inherited and extended hooks declared leaves too", () => {
  const Watching = Concern("Watching").inherited(declare);
  const Parent = include(class extends mix(...MODEL) {}, Watching);
  const Child = finalize(class extends Parent {});
  expect(effectsOn(new Child())).toEqual([1, 1]);
  exclude(Parent, Watching);
  expect(effectsOn(new Child())).toEqual([0, 0]);

  const Role = Concern("Role").extended((object) => declare(object.constructor));
  const [one, other] = [extend(new Child(), Role), extend(new Child(), Role)];
  exclude(one, Role);
  expect(effectsOn(other)).toEqual([1, 1]);
});

test.each([
  [include, "included", () => class {}],
  [prepend, "prepended", () => class {}],
  [extend, "extended", () => ({})],
])("a hook cannot exclude what a waiting concern depends on (%#)", (apply, hook, makeTarget) => {
  const Needed = Concern("Needed");
  const Waiting = Concern("Waiting").dependsOn(Needed);
  const [target, bystander] = [apply(makeTarget(), Needed), apply(makeTarget(), Needed)];
  const excluding = (from) => Concern("Excluding")[hook](() => exclude(from, Needed));
  expectError(() => apply(target, excluding(target), Waiting), "NEEDED_CONCERN", "Waiting");
  expect([hasConcern(target, Needed), hasConcern(target, Waiting)]).toEqual([true, false]);
  apply(target, excluding(bystander), Waiting);
  expect(hasConcern(bystander, Needed)).toBe(false);
});

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("an accessor that overrides a class attribute sees every write, also a subclass's", () => {
    const log = [];
    const Base = makeClass(Concern("Moded").classAttributes({ mode: "base" }));
    class Middle extends Base {}
    class Logged extends Middle {
      static get mode() {
        return super.mode;
      }
      static set mode(value) {
        log.push(value);
        super.mode = value;
      }
    }
    class Child extends Logged {}
    Logged.mode = "a";
    Logged.mode = "b";
    expect(Child.mode).toBe("b");
    Child.mode = "c";
    Middle.mode = "middle";
    Child.mode = "d";
    expect([log, [Base, Middle, Logged, Child].map(({ mode }) => mode)]).toEqual([
      ["a", "b", "c", "d"],
      ["base", "middle", "b", "d"],
    ]);
  });

  test("dispatchAs on a parent beats an id that a concern above it would derive", () => {
    const Parent = makeClass(DoubleDispatch);
    Parent.dispatchAs("fixed");
    const ByTable = Concern("ByTable").classMethods({
      get dispatchId() {
        return "table";
      },
    });
    class Named extends mix(Parent, DoubleDispatchByClassName) {}
    class Own extends Named {
      static dispatchId = "own";
    }
    const resolver = { toFixed: () => "fixed", toOwn: () => "own" };
    const classes = [Named, mix(Parent, ByTable), prepend(class extends Parent {}, ByTable), Own];
    expect(classes.map((klass) => new klass().doubleDispatch("to", resolver))).toEqual([
      "fixed",
      "fixed",
      "fixed",
      "own",
    ]);
    expect(Named.dispatchId).toBe("fixed");
  });
});
