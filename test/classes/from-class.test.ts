import { EventEmitter } from "node:events";
import { Writable } from "node:stream";
import { ancestors, Concern, exclude, extend, hasConcern, include, mix, Part, prepend } from "ts-concerns";
import { fromClass } from "ts-concerns/classes";
import { conflicts, explain, ownerOf } from "ts-concerns/inspect";
import { Dirty, Fields, Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { WAYS } from "../support/hosts.js";
import { namesOf, traced, tracedClass } from "../support/traced.js";
import { CASES } from "./cases.js";
import { runCase } from "./run-case.js";

test.each(CASES)("$title", async ({ source, expected }) => {
  expect(await runCase(source)).toEqual(expected);
});

test.each(WAYS)("a class of methods works through %s, and super reaches the next concern", (_, makeClass) => {
  const Child = tracedClass("Child", tracedClass("Foot", class {}));
  const Host = makeClass(fromClass(Object.getPrototypeOf(Child)), traced("Between"), fromClass(Child));
  const order = ["Child", "Between", "Foot"];
  expect([new Proxy(new Host(), {}).trace(), Host.trace(), new Host() instanceof Child]).toEqual([order, order, true]);
  expect([new Child().trace(), Child.trace(), namesOf(Child).slice(0, 2)]).toEqual([
    ["Child", "Foot"],
    ["Child", "Foot"],
    ["Child", "Foot"],
  ]);
});

test("it is a role too, and can be excluded from an object and from a class", () => {
  const Loud = tracedClass("Loud", class {});
  const [object, Host]: any[] = [
    extend(new (tracedClass("Own"))(), fromClass(Loud)),
    include(tracedClass("Own"), fromClass(Loud)),
  ];
  expect([object.trace(), new Host().trace(), object instanceof Loud]).toEqual([
    ["Loud", "Own"],
    ["Own", "Loud"],
    true,
  ]);
  for (const target of [object, Host]) exclude(target, fromClass(Loud));
  expect([object.trace(), new Host().trace(), object instanceof Loud]).toEqual([["Own"], ["Own"], false]);
});

test("it is the same concern each time, and its ancestors are its dependencies", () => {
  class Ticker extends EventEmitter {
    tick() {}
  }
  class Sibling extends EventEmitter {}
  const Host = mix(class Base {}, fromClass(Ticker));
  expect([
    fromClass(Ticker) === fromClass(Ticker),
    hasConcern(Host, fromClass(EventEmitter)),
    new Host() instanceof Sibling,
  ]).toEqual([true, true, false]);
  expect([namesOf(Host), ownerOf(Host, "on"), conflicts(Host)]).toEqual([
    ["Ticker", "EventEmitter", "Base"],
    fromClass(EventEmitter),
    [],
  ]);
  expect([ancestors(Ticker), explain(Ticker).includes("an object")]).toEqual([[Ticker, EventEmitter], false]);
});

test("a subclass of a host adds a descendant, and the host's constructor still finds the foot built", () => {
  class Counting extends EventEmitter {
    heard = this.listenerCount("x");
  }
  class Parent extends mix(fromClass(EventEmitter)) {
    constructor() {
      super();
      this.on("x", fail);
    }
  }
  expect(new (mix(Parent, fromClass(Counting), fromClass(Counting)))().heard).toBe(1);
});

test("it takes its turn among fields, and works beneath a part and beside the model concerns", () => {
  class Sized {
    size = 2;
  }
  class Announcing extends (Part(fromClass(EventEmitter)).of() as any) {
    announce() {
      return this.emit("changed", this.changes);
    }
  }
  const Host: any = mix(
    Fields({ name: { default: "" } }),
    fromClass(Sized),
    Fields({ twice: { default: ({ size }: any) => size * 2 } }),
    Dirty,
    Announcing as any,
  );
  const [host, heard] = [new Host().assign({ name: "a" }), [] as unknown[]];
  host.on("changed", (changes) => heard.push(changes)).announce();
  expect([host.toJSON(), heard]).toEqual([{ name: "a", twice: 4 }, [{ name: ["", "a"] }]]);
});

test("a class that was first met in a failed call still works", () => {
  class Private extends Object {
    #id = 1;
    id() {
      return this.#id;
    }
  }
  expect(() => mix(Concern("Failing").included((host) => (include(host, fromClass(Private)), fail())))).toThrow("boom");
  expect([new (mix(class Base {}, fromClass(Private)))().id(), new Private().id()]).toEqual([1, 1]);
});

test("a refusal names the class at fault and the remedy, and changes no class", () => {
  class Foot {
    #id = 1;
    id() {
      return this.#id;
    }
  }
  class Child extends Foot {}
  expectError(
    () => mix(fromClass(Child)),
    "UNMIXABLE_CLASS",
    "Child cannot",
    "inherits from Foot",
    "class Foot extends Object",
  );
  expect([Object.getPrototypeOf(Child), Object.hasOwn(Child, Symbol.hasInstance)]).toEqual([Foot, false]);
  for (const klass of [Map, Writable, EventTarget, new Proxy(Child, {}), class extends null {}])
    expectError(() => fromClass(klass), "UNMIXABLE_CLASS");
  expectError(() => fromClass(class extends mix(Validations) {}), "UNMIXABLE_CLASS", "Apply those concerns");
  expectError(() => fromClass(undefined as any), "NOT_A_CLASS", "circular");
  expectError(() => extend({}, fromClass(EventEmitter)), "NEEDS_MIX", "EventEmitter");
  expectError(() => mix(Foot, Child as any), "NOT_A_CONCERN", "fromClass(Child)");
});

describe("an ancestor that the base constructs", () => {
  const roots = {
    "#private members": () =>
      class Root {
        #id;
        constructor(id) {
          this.#id = id;
        }
        id() {
          return this.#id;
        }
      },
    "a parameter": () =>
      class Root {
        declare kept;
        constructor(id) {
          this.kept = id;
        }
        id() {
          return this.kept;
        }
      },
    concerns: () =>
      class Root extends mix(Validations) {
        constructor(readonly kept) {
          super();
        }
        id() {
          return this.kept;
        }
      },
  };

  test.each(Object.entries(roots))("may have %s", (_, makeRoot) => {
    const Root: any = makeRoot();
    class Left extends Root {
      constructor(id) {
        super(id + 1);
      }
    }
    class Right extends Root {
      twice() {
        return super.id() * 2;
      }
    }
    class Counting extends Right {
      count = this.twice();
    }
    const Host: any = mix(Left, fromClass(Right));
    expect([
      new Host(1).twice(),
      new Host(1) instanceof Right,
      new (mix(Host, fromClass(Counting)) as any)(2).count,
    ]).toEqual([4, true, 6]);
    expect([fromClass(Right) === fromClass(Right), hasConcern(Host, fromClass(Right))]).toEqual([true, true]);
  });
});

describe("copyFields", () => {
  function half(this: any) {
    return this.area / 2;
  }
  const sized = () =>
    class Sized {
      width = 2;
      area = this.width ** 2;
      constructor() {
        Object.defineProperty(this, "half", { get: half });
      }
    };

  test("is offered, and moves the fields with their descriptors", () => {
    const Sized = sized();
    expectError(() => fromClass(Sized), "UNMIXABLE_CLASS", "fromClass(Sized, { copyFields: true })");
    const host: any = new (mix(class Base {}, fromClass(Sized, { copyFields: true })))();
    host.area = 10;
    expect([{ ...host }, host.half]).toEqual([{ width: 2, area: 10 }, 5]);
    expectError(() => fromClass(Sized), "UNMIXABLE_CLASS");
  });

  test("reaches an ancestor, for that call alone, and a diamond still has it once", () => {
    const Sized = sized();
    class Left extends Sized {}
    class Right extends Sized {
      double = this.area * 2;
    }
    const Host = mix(fromClass(Left, { copyFields: true }), fromClass(Right));
    expect([new Host().double, namesOf(Host)]).toEqual([8, ["Right", "Left", "Sized"]]);
    expectError(
      () => mix(class Base {}, fromClass(Left)),
      "UNMIXABLE_CLASS",
      "on Base",
      "fromClass(Left, { copyFields",
    );
  });

  test("does not let in #private members, compiled or not, or a built-in class", () => {
    const _count = new WeakMap();
    class Compiled {
      constructor() {
        _count.set(this, 0);
      }
    }
    for (const klass of [
      class {
        #count = 0;
      },
      Compiled,
      Map,
    ]) {
      const { message } = expectError(
        () => fromClass(klass, { copyFields: true }),
        "UNMIXABLE_CLASS",
        "the base class",
      );
      expect(message).not.toContain("copyFields");
    }
  });

  test("is checked, and map's index is not taken for it", () => {
    for (const options of [{ copyField: true }, { copyFields: "yes" }, true, null])
      expectError(() => fromClass(class {}, options as any), "INVALID_ARGUMENT", "fromClass");
    expect([EventEmitter].map(fromClass)).toEqual([fromClass(EventEmitter)]);
  });
});

test("a class that a host has twice says so where super would never end", () => {
  const Loud = tracedClass("Loud", class {});
  class Parent {}
  const Child: any = include(class Child extends Parent {}, fromClass(Loud));
  include(Parent, fromClass(Loud));
  for (const use of [() => new Child().trace(), () => Child.trace()])
    expectError(use, "UNMIXABLE_CLASS", "Loud", "on Child");
  exclude(Child, fromClass(Loud));
  expect(new Child().trace()).toEqual(["Loud"]);
  const Own = tracedClass("Own", class {});
  for (const klass of [Own, tracedClass("Heir", Own)])
    expectError(() => include(Own, fromClass(klass)), "UNMIXABLE_CLASS", "its own ancestor");
});

test.each([include, prepend, extend] as any[])("%o on a class never leaves its hosts without the concern", (apply) => {
  const [Early, Late, Extra] = [tracedClass("Early"), tracedClass("Late"), traced("Extra")];
  mix(class Base {}, fromClass(Early));
  expectError(() => apply(Early, Extra), "UNMIXABLE_CLASS", "Extra", "Early in on Base");
  const concern = fromClass(Late);
  apply(Late, Extra);
  expectError(() => mix(concern), "UNMIXABLE_CLASS", "made with concerns");
});

test("a class may be frozen once fromClass has seen it", () => {
  const Loud = tracedClass("Loud", class {});
  const concern = fromClass(Loud);
  Object.freeze(Loud);
  expect(new (mix(traced("Below"), concern) as any)().trace()).toEqual(["Loud", "Below"]);
});

test("super finds the field of the next class in the host, where a shared ancestor has that field too", () => {
  class Root {
    static defaults: object = { root: 1 };
    static other = "root";
  }
  Object.assign(Root.prototype, { kind: "root" });
  const Left: any = class extends Root {
    static defaults = { ...super.defaults, left: 1 };
    static other = "left";
  };
  Object.assign(Left.prototype, { kind: "left" });
  class Right extends (Root as any) {
    static get defaults() {
      return { ...super.defaults, right: 1 };
    }
    static beneath() {
      return super.other;
    }
    beneath() {
      return super.kind;
    }
  }
  const Host: any = mix(Left, fromClass(Right));
  expect([Host.defaults, Host.beneath(), new Host().beneath()]).toEqual([
    { root: 1, left: 1, right: 1 },
    "left",
    "left",
  ]);
  Right.other = "right";
  expect([Right.defaults, Right.beneath(), Right.other, Root.other]).toEqual([
    { root: 1, right: 1 },
    "root",
    "right",
    "root",
  ]);
});

test("a class that reads a field through super still lists its inherited fields, and each once", () => {
  class Root {
    static rules = ["root"];
  }
  class Child extends Root {
    static all() {
      return super.rules;
    }
  }
  expect(mix(fromClass(Child)).all()).toEqual(["root"]);
  const [keys, owners]: unknown[][] = [[], []];
  for (const key in Child) keys.push(key);
  for (let each = Child; each; each = Object.getPrototypeOf(each)) if (Object.hasOwn(each, "rules")) owners.push(each);
  expect([keys, owners]).toEqual([["rules"], [Root]]);
});

test("a class's field is defined on the instance, and does not run a setter of the base", () => {
  class Base {
    set level(_: number) {
      fail();
    }
  }
  class Levelled {
    level = 1;
  }
  expect(new (mix(Base, fromClass(Levelled)))().level).toBe(1);
});
