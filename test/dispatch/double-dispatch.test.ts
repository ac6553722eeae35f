import { Concern, mix } from "ts-concerns";
import { DoubleDispatch, DoubleDispatchByClassName } from "ts-concerns/dispatch";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";
import { WAYS } from "../support/hosts.js";

/** Answers every call with the method's name and its arguments. */
const echo = new Proxy(
  {},
  {
    get:
      (_, name) =>
      (...args) => [name, ...args],
  },
);
const methodFor = (klass) => new klass().doubleDispatch("saluteTo", echo)[0];

const ByTable = Concern("ByTable")
  .dependsOn(DoubleDispatch)
  .classMethods({
    get dispatchId() {
      return this.table;
    },
  });

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("dispatchAs picks the method, subclasses inherit it, and further arguments pass through", () => {
    const Dog = makeClass(DoubleDispatch);
    Dog.dispatchAs("dog");
    const puppy = new (class extends Dog {})();
    expect(puppy.doubleDispatch("saluteTo", echo, 1, 2)).toEqual(["saluteToDog", puppy, 1, 2]);
    expect(puppy.doubleDispatch("feed", echo)[0]).toBe("feedDog");
  });

  test("the id comes from the class name, unless dispatchAs overrides it", () => {
    const Host = makeClass(DoubleDispatchByClassName);
    class DutchTable extends Host {}
    expect([DutchTable.dispatchId, methodFor(DutchTable)]).toEqual(["dutchTable", "saluteToDutchTable"]);
    DutchTable.dispatchAs("table");
    expect([methodFor(DutchTable), methodFor(Host)]).toEqual(["saluteToTable", "saluteToHost"]);
  });

  test("the id comes from a user's own concern, live, unless dispatchAs overrides it", () => {
    const Host = Object.assign(makeClass(ByTable), { table: "admin_users" });
    expect(methodFor(Host)).toBe("saluteToAdminUsers");
    Host.table = "people";
    expect(methodFor(Host)).toBe("saluteToPeople");
    Host.dispatchAs("human");
    expect(methodFor(Host)).toBe("saluteToHuman");
  });
});

test("a base's own id is kept, and an assignment sets one", () => {
  class Base {
    static dispatchId = "base";
  }
  class Child extends mix(Base, DoubleDispatch) {}
  expect(methodFor(Child)).toBe("saluteToBase");
  Child.dispatchId = "child";
  expect([methodFor(Child), Base.dispatchId]).toEqual(["saluteToChild", "base"]);
});

test("no id, and no method, are errors", () => {
  class Cat extends mix(DoubleDispatch) {}
  expectError(() => methodFor(Cat), "NO_DISPATCH_ID", "Cat.dispatchAs");
  expectError(() => Cat.dispatchAs(""), "INVALID_ARGUMENT");
  Cat.dispatchAs("cat");
  expectError(() => new Cat().doubleDispatch("saluteTo", {}), "NO_HANDLER", "saluteToCat", "#<Cat>");
  expectError(() => new Cat().doubleDispatch("saluteTo", null), "INVALID_ARGUMENT");
});

test("the cache keeps no class alive", async () => {
  const Base = mix(DoubleDispatchByClassName);
  const use = () => {
    class Dog extends Base {}
    methodFor(Dog);
    return Dog;
  };
  expect(await isCollected(use)).toBe(true);
});

test("assigning dispatchId replaces the id that comes from the class's name", () => {
  class DutchTable extends mix(DoubleDispatchByClassName) {}
  class Stool extends mix(DoubleDispatchByClassName) {}
  Object.assign(DutchTable, { dispatchId: "table" });
  expect([DutchTable.dispatchId, Stool.dispatchId]).toEqual(["table", "stool"]);
});
