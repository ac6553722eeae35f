import { Concern, Configurable, exclude, include, mix } from "ts-concerns";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { WAYS } from "../support/hosts.js";

const Paged = Configurable({ page: { size: 20, order: "new" }, tags: ["a"] });

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("objects merge, arrays replace, and the result is frozen", () => {
    const Host = makeClass(Paged);
    const given = { page: { size: 5, order: undefined }, tags: ["b"] };
    Host.configure(given);
    given.tags.push("later");
    expect(Host.config).toEqual({ page: { size: 5, order: "new" }, tags: ["b"] });
    expect([Host.config, Host.config.page, Host.config.tags].every(Object.isFrozen)).toBe(true);
    expect(makeClass(Paged).config.page.size).toBe(20);
  });

  test("a parent's later change reaches every key that a subclass did not set", () => {
    const Parent = makeClass(Paged);
    class Child extends Parent {}
    const Sibling = Object.freeze(class extends Parent {});
    Child.configure({ page: { size: 50 } });
    expect([Parent, Child, Sibling].map(({ config }) => config.page.size)).toEqual([20, 50, 20]);
    Parent.configure({ page: { size: 1, order: "old" } });
    expect([Child.config.page, Sibling.config.page]).toEqual([
      { size: 50, order: "old" },
      { size: 1, order: "old" },
    ]);
  });

  test("several merge into one config", () => {
    const Host = makeClass(Paged, Configurable({ page: { size: 10 }, theme: "dark" }));
    expect(Host.config).toEqual({ page: { size: 10, order: "new" }, tags: ["a"], theme: "dark" });
  });
});

test("a hook can configure its host", () => {
  const Compact = Concern("Compact")
    .dependsOn(Paged)
    .included((host) => host.configure({ page: { size: 5 } }));
  expect(mix(Compact, Configurable({ theme: "dark" })).config.page.size).toBe(5);
});

test("config follows a later include or exclude on an ancestor", () => {
  class Parent {}
  const Child = mix(Parent, Paged);
  expect(Child.config.theme).toBeUndefined();
  include(Parent, Configurable({ theme: "dark" }));
  expect(Child.config.theme).toBe("dark");
  exclude(Parent, Configurable({ theme: "dark" }));
  expect(Child.config.theme).toBeUndefined();
});

test("config keeps its identity while its own sources do", () => {
  const [One, Other] = [mix(Paged), mix(Paged)];
  const { config } = One;
  Other.configure({ tags: [...Other.config.tags, "b"] });
  expect(One.config).toBe(config);
});

test("keys from parsed JSON pollute nothing", () => {
  const Host = mix(Paged);
  const attack = '{ "polluted": true }';
  Host.configure(
    JSON.parse(
      `{ "__proto__": ${attack}, "page": { "__proto__": ${attack} }, "constructor": { "prototype": ${attack} } }`,
    ),
  );
  const objects = [{}, Host.config, Host.config.page, Object.assign({}, Host.config.page)];
  expect(objects.map(({ polluted }) => polluted)).toEqual([undefined, undefined, undefined, undefined]);
});

test("instances of classes are kept as they are", () => {
  const url = new URL("https://example.com");
  expect(mix(Configurable({ url })).config.url).toBe(url);
});

test("settings must be a plain object", () => {
  expectError(() => Configurable([]), "INVALID_ARGUMENT", "Configurable");
  expectError(() => class Feed extends mix(Paged) {}.configure("big"), "INVALID_ARGUMENT", "Feed.configure");
});
