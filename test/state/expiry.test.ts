import { Concern, Configurable, exclude, extend, include, mix, prepend } from "ts-concerns";
import { multimethod, Visitable } from "ts-concerns/dispatch";
import { Attributes, Callbacks, Dirty, Validations } from "ts-concerns/model";
import { expect, test } from "vitest";
import { revision } from "../../src/state/revision.js";
import { traced } from "../support/traced.js";

class User extends mix(
  Attributes({ name: { default: "" } }),
  Validations,
  Callbacks("save"),
  Configurable({ size: 1 }),
  Visitable,
) {}
const kindOf = multimethod("kindOf").on([User], () => "user");

function use(user) {
  user.assign({ name: "a" }).runCallbacks("save", () => user.isValid());
  return [user.toJSON(), kindOf(user), user.constructor.config, user.accept({ visitDefault() {} })][0];
}

function expiresCaches(work) {
  use(new User());
  const before = revision.current;
  work();
  return revision.current !== before;
}

test("defining a class, and using it, expires nothing", () => {
  const declare = (host) => {
    host.before("save", () => {});
    host.validate(() => {});
    host.configure({ size: 2 });
  };
  const parts = [
    Attributes({ name: { default: "b" } }),
    Dirty,
    Concern("Part").fields({ a: 1 }).included(declare).prepended(declare),
  ];
  for (const define of [
    () => mix(User, ...parts),
    () => include(class extends User {}, ...parts),
    () => prepend(class extends User {}, ...parts),
  ]) {
    expect(expiresCaches(() => use(new (define())()))).toBe(false);
  }
});

test.each([
  ["shared", Concern("Above")],
  ["its own", traced("Above")],
])("changing one object's roles expires nothing, where the role above is %s", (_, Above) => {
  const Level = Attributes({ level: { default: 1 } });
  for (const user of [new User(), new User()]) {
    const work = () => {
      expect(use(extend(user, Level, Above, Concern("Top")))).toEqual({ name: "a", level: 1 });
      exclude(user, Level);
      expect(use(user)).toEqual({ name: "a" });
    };
    expect(expiresCaches(work)).toBe(false);
  }
});

test("changing a class that is in use does expire them", () => {
  expect(expiresCaches(() => User.validate(() => {}))).toBe(true);
});
