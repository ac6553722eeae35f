import { exclude, extend, include, mix } from "ts-concerns";
import { Attributes, Dirty } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { COPIES, RECORD_WAYS } from "../support/records.js";

const Post = Attributes({
  title: { default: "", normalize: (title) => `${title}!` },
  tags: { default: () => [] },
  at: { default: () => new Date(0) },
  token: { hidden: true },
});

describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
  const make = prepare(Post, Dirty);

  test("dates compare by time and all else by identity, so a change in place is not seen", () => {
    const post = make();
    post.tags.push("a");
    post.at = new Date(0);
    expect(post.changes).toEqual({});
    post.assign({ tags: ["a"], at: new Date(1), token: NaN });
    expect(post.changes).toEqual({ tags: [["a"], ["a"]], at: [new Date(0), new Date(1)], token: [undefined, NaN] });
    post.changesApplied();
    expect(post.assign({ token: NaN }).isChanged()).toBe(false);
  });

  test("a restored value is not normalized again", () => {
    const post = make().assign({ title: "a" });
    post.changesApplied();
    post.assign({ title: "b", token: 1 }).restoreAttributes("title");
    expect([post.title, post.changes]).toEqual(["a!", { token: [undefined, 1] }]);
  });

  test.each(Object.entries(COPIES))(
    "a copy by %s has an unsaved value among its changes, and its own originals",
    (_, copyOf) => {
      const post = make().assign({ title: "a" });
      const copy = copyOf(post, make);
      expect(copy.changes.title).toEqual(["", "a!"]);
      copy.changesApplied();
      expect([copy.isChanged(), post.changes, post.previousChanges]).toEqual([false, { title: ["", "a!"] }, {}]);
    },
  );

  test("what it reports is the caller's to change", () => {
    const post = make().assign({ title: "a" });
    post.changesApplied();
    post.previousChanges.title.pop();
    expect(post.previousChanges).toEqual({ title: ["", "a!"] });
  });
});

test("it covers a subclass's attributes and defaults, and leaves the parent alone", () => {
  const Parent = mix(Dirty, Post);
  const Child = mix(Parent, Attributes({ title: { default: "draft" }, stars: { default: () => 0 } }));
  expect([new Child().changes, new Child().assign({ title: "a", stars: 1 }).changes]).toEqual([
    {},
    { title: ["draft", "a!"], stars: [0, 1] },
  ]);
  expectError(() => new Parent().isChanged("stars"), "UNKNOWN_ATTRIBUTE");
});

test("it runs no lazy default that nobody has asked for", () => {
  const record = new (mix(Attributes({ late: { default: fail, lazy: true } }), Dirty))();
  record.changesApplied();
  record.restoreAttributes();
  expect(record.isChanged()).toBe(false);
});

test("as a role, it counts from the moment of extend", () => {
  const post = extend(new (mix(Post))().assign({ title: "a" }), Dirty);
  expect([post.changes, post.assign({ title: "b" }).changes]).toEqual([{}, { title: ["a!", "b!"] }]);
});

test("a class without it, or that has lost it, keeps nothing but the values", () => {
  const Excluded = include(class extends mix(Post) {}, Dirty);
  const keysOf = (klass) => Reflect.ownKeys(new klass().assign({ title: "a" })).length;
  expect(keysOf(Excluded)).toBe(5);
  exclude(Excluded, Dirty);
  expect([keysOf(mix(Post)), keysOf(Excluded)]).toEqual([4, 4]);
});

test("bad input is refused, and restores nothing", () => {
  const post = new (mix(Post, Dirty))().assign({ title: "a" });
  expectError(() => post.restoreAttributes("title", "tilte"), "UNKNOWN_ATTRIBUTE", '"tilte"');
  expect(post.title).toBe("a!");
  expectError(() => new (mix(Dirty))().isChanged(), "UNKNOWN_ATTRIBUTE", "Declare them with Attributes");
});
