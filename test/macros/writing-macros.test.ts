import { deepStrictEqual } from "node:assert";
import { Concern, exclude, extend, include, mix, Part, prepend } from "ts-concerns";
import { conflicts, explain, ownerOf } from "ts-concerns/inspect";
import { declarations, hiddenState } from "ts-concerns/macros";
import { Callbacks } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";
import { HOSTILE_TEXT } from "../support/hostile-text.js";
import { WAYS } from "../support/hosts.js";

describe("declarations", () => {
  test("a list is frozen, and the same array until its own sources change", () => {
    const [columns, others] = [declarations(), declarations()];
    class Page {}
    class Post extends Page {}
    class Note extends Page {}
    columns.add(Post, "title");
    const first = columns.of(Post);
    columns.of(Note);
    columns.add(Note, "text");
    others.add(Post, "other");
    include(Page, Concern("Unrelated"));
    expect([columns.of(Post) === first, Object.isFrozen(first)]).toEqual([true, true]);
    columns.add(Page, "id");
    expect([first, columns.of(Post), columns.of(Page)]).toEqual([["title"], ["id", "title"], ["id"]]);
  });

  test.each([include, prepend])(
    "what a hook added leaves with its concern, or with a failed call (%#)",
    (apply: any) => {
      const columns = declarations();
      const adding = (item) =>
        Concern("Adding")
          .included((host) => columns.add(host, item))
          .prepended((host) => columns.add(host, item));
      const [Leaving, Host] = [adding("leaving"), class {}];
      apply(Host, Leaving, adding("staying"));
      const Failing = Concern("Failing").included(fail).prepended(fail);
      expect(() => apply(Host, adding("failed"), Failing)).toThrow("boom");
      expect(columns.of(Host)).toEqual(["leaving", "staying"]);
      exclude(Host, Leaving);
      expect(columns.of(Host)).toEqual(["staying"]);
    },
  );

  test("it works on a frozen class, a proxy and a part, and keeps no class alive", async () => {
    const columns = declarations();
    class Indexed extends (Part().of() as any) {
      static included(host) {
        columns.add(host, "part's");
      }
    }
    const Host = Object.freeze(class extends (mix(Indexed as any) as any) {});
    columns.add(new Proxy(Host, {}), "own");
    expect([columns.of(Host), columns.of(Host) === columns.of(Host)]).toEqual([["part's", "own"], true]);
    const declared = () => {
      const klass = class {};
      columns.add(klass, klass);
      return columns.of(klass)[0] as object;
    };
    expect(await isCollected(declared)).toBe(true);
  });

  test("a record in place of a class, and a second item, are refused", () => {
    const { add, of } = declarations() as any;
    class Post {}
    for (const given of [new Post(), undefined])
      for (const use of [add, of]) expectError(() => use(given), "NOT_A_CLASS", "declarations()");
    expectError(() => add(Post, "a", "b"), "INVALID_ARGUMENT");
    expect(of(Post)).toEqual([]);
  });
});

describe("hiddenState", () => {
  test("it stays out of keys, JSON, equality, copies and explain, and two of one name are separate", () => {
    const [one, other, record] = [hiddenState("cache"), hiddenState("cache"), { id: 1 }];
    one.set(record, "one's");
    deepStrictEqual(record, { id: 1 });
    expect([one.get(record), other.get(record), one.get({ ...record }), one.get(Object.create(record))]).toEqual([
      "one's",
      undefined,
      undefined,
      undefined,
    ]);
    expect(JSON.stringify(record) + explain(record)).not.toContain("cache");
  });

  test.each([Object.freeze, Object.seal, (record) => new Proxy(record, {})])(
    "it can be set before and after %o",
    (close: any) => {
      const state = hiddenState("count");
      const [early, late] = [{}, {}];
      state.set(early, 1);
      for (const record of [close(early), close(late)]) {
        state.set(record, 2);
        expect(state.get(record)).toBe(2);
      }
      expect([state.get(early), state.get(late)]).toEqual([2, 2]);
    },
  );

  test("bad input is refused", () => {
    expectError(() => hiddenState(undefined as any), "INVALID_ARGUMENT", "hiddenState");
    expectError(() => hiddenState("cache").get(undefined as any), "INVALID_ARGUMENT", "the record");
  });
});

describe("methodsFor", () => {
  const Staged = Concern("Staged")
    .methodsFor(
      ["draft", "inReview"],
      "is*",
      (stage) =>
        function (this: any) {
          return this.stage === stage;
        },
    )
    .classMethodsFor(
      ["draft"],
      "*Count",
      (stage) =>
        function (this: any, count: number) {
          return `${this.name} ${stage} ${count}`;
        },
    );

  test.each(WAYS)("through %s they are real methods, which parent reaches", (_, makeClass) => {
    const Negated = Concern("Negated").overrides((parent: any): any => ({
      isDraft() {
        return !parent.isDraft.call(this);
      },
    }));
    const Host = makeClass(Staged, Negated);
    const record = Object.assign(new Host(), { stage: "inReview" });
    expect([record.isInReview(), record.isDraft(), Host.draftCount(2)]).toEqual([true, true, "Host draft 2"]);
    expect([ownerOf(Host, "isInReview"), Object.keys(record)]).toEqual([Staged, ["stage"]]);
  });

  test("a role has them, until it is excluded", () => {
    const object = extend({ stage: "draft" }, Staged);
    expect(object.isDraft()).toBe(true);
    exclude(object, Staged);
    expect("isDraft" in object).toBe(false);
  });

  test.each([...HOSTILE_TEXT, "$&"])("%j stays text as a key", (text) => {
    expect(new (mix(Concern("Odd").methodsFor([text], "*$1", (key) => () => key)))()[`${text}$1`]()).toBe(text);
  });

  test.each([
    ["keys that are no array", "draft", "is*", () => fail],
    ["a key that is no string", [1], "is*", () => fail],
    ["an empty key", [""], "is*", () => fail],
    ["two keys for one name", ["draft", "Draft"], "is*", () => fail],
    ["no star", ["draft"], "is", () => fail],
    ["two stars", ["draft"], "*is*", () => fail],
    ["a maker that gives no function", ["draft"], "is*", () => true],
  ])("%s is refused", (_, ...args) => {
    for (const step of ["methodsFor", "classMethodsFor"])
      expectError(() => Concern("Odd")[step](...args), "INVALID_ARGUMENT", `Odd.${step}`);
  });

  test("so is a reserved name", () => {
    expectError(() => Concern("Odd").methodsFor(["constructor"], "*", () => fail), "RESERVED_MEMBER");
  });
});

test.each(["before", "after"])("replace supersedes earlier %s handlers, here and in subclasses", async (kind) => {
  const log: string[] = [];
  const [note, other] = ["note", "other"].map((word) => () => void log.push(word));
  const Parent: any = mix(Callbacks("save", "load"));
  class Child extends Parent {}
  Child[kind]("save", note, { replace: true });
  for (const handler of [note, other, note]) Parent[kind]("save", handler);
  Parent[kind]("load", note);
  const logOf = async (klass, event) => (
    new klass().runCallbacks(event, () => {}),
    await new klass().runCallbacksAsync(event, () => {}),
    log.splice(0).join()
  );
  expect(await logOf(Parent, "save")).toBe("note,other,note,note,other,note");
  expect(await logOf(class extends Child {}, "save")).toBe("other,note,other,note");
  expect(await logOf(Child, "load")).toBe("note,note");

  const Silencing = Concern("Silencing").included((host) =>
    host[kind]("save", other, { replace: true, if: () => false }),
  );
  expect(await logOf(include(Child, Silencing), "save")).toBe("note,note");
  exclude(Child, Silencing);
  expect(await logOf(Child, "save")).toBe("other,note,other,note");
});

test("assigning a class attribute is using it, and no conflict", () => {
  const Searchable = Concern("Searchable").classAttributes({ columns: ["id"] });
  const adding = (column) =>
    Concern(column)
      .dependsOn(Searchable)
      .included((host) => void (host.columns = [...host.columns, column]));
  const Host = mix(adding("title"), adding("body"));
  expect([Host.columns, conflicts(Host)]).toEqual([["id", "title", "body"], []]);
  expect(explain(Host)).toMatch(/columns +accessor +Searchable$/);
  expect(conflicts(mix(Host, Concern("Rival").classAttributes({ columns: ["x"] })))).toHaveLength(1);
});
