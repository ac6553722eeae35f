import { Concern, exclude, extend, hasConcern, include } from "ts-concerns";
import { Fields } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";
import { COPIES } from "../support/records.js";
import { namesOf, traced } from "../support/traced.js";

const Member = Concern("Member").fields({ level: 1, badges: () => [] });
const Admin = Concern("Admin")
  .dependsOn(Member)
  .instanceMethods({ canBan: () => true });
const Editor = Concern("Editor").fields({ drafts: 0 });
const prototypesOf = (...objects) => new Set(objects.map(Object.getPrototypeOf));

test("objects with the same roles share a prototype, however they came by them", () => {
  class User {}
  const reduced = extend(new User(), Editor, Admin);
  exclude(reduced, Editor);
  const Hooked = Concern("Hooked").extended(() => {});
  const users = [
    extend(new User(), Admin),
    extend(new User(), Admin),
    extend(extend(new User(), Member), Admin),
    reduced,
  ];
  expect(prototypesOf(...users.map((user) => extend(user, Hooked))).size).toBe(1);
  expect(new Set(users.map(({ badges }) => badges)).size).toBe(4);
  const Overriding = traced("Overriding");
  expect(prototypesOf(extend(new User(), Overriding), extend(new User(), Overriding)).size).toBe(2);
});

describe.each([
  ["the first object", () => {}],
  ["a later object", (work) => work()],
])("for %s of its kind", (_, before) => {
  /** Runs `work` on a new object, after the same call on another if this is the later one. */
  function objectFor(...roles) {
    class User {}
    before(() => extend(new User(), ...roles));
    return new User();
  }

  test("exclude leaves the others, and the object's own data, alone", () => {
    const user = Object.assign(objectFor(Member, Editor), { level: 9 });
    const other = extend(new user.constructor(), Member, Editor);
    exclude(extend(user, Member, Editor), Member);
    expect([{ ...user }, namesOf(user), namesOf(other)]).toEqual([
      { level: 9, drafts: 0 },
      ["Editor", "User"],
      ["Editor", "Member", "User"],
    ]);
  });

  test("a failing initializer, or a frozen object, changes nothing", () => {
    let initialize = () => 1;
    const Flaky = Concern("Flaky").fields({ flaky: () => initialize() });
    const user = objectFor(Member, Flaky);
    initialize = fail;
    expect(() => extend(user, Member, Flaky)).toThrow("boom");
    expectError(() => extend(Object.freeze(user), Member, Flaky), "FROZEN_TARGET");
    expect([Reflect.ownKeys(user), namesOf(user)]).toEqual([[], ["User"]]);
  });

  test("a concern that the class has gained since is skipped", () => {
    const user = objectFor(Admin);
    include(user.constructor, Member);
    expect(namesOf(extend(user, Admin))).toEqual(["Admin", "User", "Member"]);
  });

  test("a role holds its dependencies, on the object and on its class", () => {
    const user = extend(objectFor(Admin), Admin);
    expectError(() => exclude(user, Member), "NEEDED_CONCERN", "Admin");
    exclude(extend(new user.constructor(), Member), Member);

    const User = include(class User {}, Member);
    const users = [extend(new User(), Admin), extend(new User(), Admin)];
    for (const each of users) {
      expectError(() => exclude(User, Member), "NEEDED_CONCERN", "Admin on #<User>");
      exclude(each, Admin);
    }
    exclude(User, Member);
    expect(hasConcern(users[0], Member)).toBe(false);
  });

  test("a failing hook takes back a role that it gave to another object", () => {
    const user = objectFor(Member);
    expect(() =>
      extend(
        {},
        Concern("Fails").extended(() => (extend(user, Member), fail())),
      ),
    ).toThrow("boom");
    expect([{ ...user }, namesOf(user)]).toEqual([{}, ["User"]]);
  });
});

test("exclude finds a role through a proxy and on a copy, and the original keeps it", () => {
  const user = extend({ level: 9 }, Member, Editor);
  for (const copy of [COPIES["enumerable keys"](user), COPIES.descriptors(user)]) {
    exclude(new Proxy(copy, {}), Member);
    expect([{ ...copy }, hasConcern(copy, Member), hasConcern(user, Member)]).toEqual([
      { level: 9, drafts: 0 },
      false,
      true,
    ]);
  }
});

test("a field that a dependant declared again gets its value back", () => {
  const Senior = Concern("Senior").dependsOn(Member).fields({ level: 5 });
  const user = Object.assign(extend({}, Member), { level: 2 });
  expect(extend(user, Senior).level).toBe(5);
  exclude(user, Senior);
  expect(user.level).toBe(2);
});

test("an object that inherits from an extended one needs its role, and sees it go", () => {
  const parent = extend({}, Member);
  const child = extend(Object.create(parent), Admin);
  expectError(() => exclude(child, Editor), "NOT_APPLIED");
  expectError(() => exclude(child, Member), "INHERITED_CONCERN");
  expectError(() => exclude(parent, Member), "NEEDED_CONCERN", "Admin");
  exclude(child, Admin);
  exclude(parent, Member);
  expect(hasConcern(child, Member)).toBe(false);
});

test("an excluded hook may exclude the role's dependency", () => {
  const Tidy = Concern("Tidy")
    .dependsOn(Member)
    .excluded((object) => exclude(object, Member));
  const user = extend({}, Tidy, Editor);
  exclude(user, Tidy);
  expect([{ ...user }, namesOf(user)]).toEqual([{ drafts: 0 }, ["Editor"]]);
});

test("a shared prototype keeps neither an object nor an unused role alive", async () => {
  class User {}
  expect(await isCollected(() => extend(new User(), Admin))).toBe(true);
  const use = () => {
    const Passing = Concern("Passing").fields({ a: 1 });
    extend(new User(), Passing);
    return Passing;
  };
  expect(await isCollected(use)).toBe(true);
});

test("reading a lazy field on the prototype that two objects with one role share gives them no common value", () => {
  class Host {}
  include(Host, Concern("Labelled").fields({ labels: () => [] }));
  const [one, other]: any[] = [new Host(), new Host()].map((each) => extend(each, Editor));
  for (let link = Object.getPrototypeOf(one); link; link = Object.getPrototypeOf(link))
    expect(link.labels).toBeUndefined();
  one.labels.push("vip");
  expect([one.labels, other.labels]).toEqual([["vip"], []]);
});

test("a role of a class itself can be excluded", () => {
  class Job {}
  const Listed = Concern("Listed").instanceMethods({ list() {} });
  extend(Job, Listed);
  expect("list" in Job).toBe(true);
  exclude(Job, Listed);
  expect(["list" in Job, new Job() instanceof Job]).toEqual([false, true]);
});

test("a default that throws on a later object leaves that object as it was", () => {
  class User {}
  let calls = 0;
  const Role = Fields({ level: { default: 1 }, token: { default: () => (++calls > 1 ? fail() : "first") } });
  extend(new User(), Role);
  const second = new User();
  expect(() => extend(second, Role)).toThrow(Error);
  expect([Reflect.ownKeys(second), Object.getPrototypeOf(second)]).toEqual([[], User.prototype]);
});
