import { setTimeout as sleep } from "node:timers/promises";
import { Concern, exclude, include, mix } from "ts-concerns";
import { Callbacks, HALT } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { HOSTILE_TEXT } from "../support/hostile-text.js";
import { WAYS } from "../support/hosts.js";

const logs = (entry) => (record) => void record.log.push(entry);
const Saving = Concern("Saving")
  .dependsOn(Callbacks("save"))
  .fields({ log: () => [] });

function logOf(klass, event = "save") {
  const record = new klass();
  record.runCallbacks(event, () => {});
  return record.log;
}

describe.each(WAYS)("through %s", (_, makeClass) => {
  test("a subclass's handler reaches neither its parent nor its sibling", () => {
    const Parent = makeClass(Saving);
    class Child extends Parent {}
    Child.before("save", logs("child"));
    expect([Child, Parent, class extends Parent {}].map((klass) => logOf(klass))).toEqual([["child"], [], []]);
  });

  test("a parent's later handler reaches a subclass that has already run, ahead of its own", () => {
    const Parent = makeClass(Saving);
    class Child extends Parent {}
    Child.before("save", logs("child"));
    expect(logOf(Child)).toEqual(["child"]);
    Parent.before("save", logs("parent"));
    expect(logOf(Child)).toEqual(["parent", "child"]);
  });

  test("a handler that comes through a diamond fires once", () => {
    const Foot = Concern("Foot").dependsOn(Saving).included(declare).prepended(declare);
    function declare(host) {
      host.after("save", logs("foot"));
    }
    const Host = makeClass(Concern("Left").dependsOn(Foot), Concern("Right").dependsOn(Foot));
    expect(logOf(mix(Host, Foot))).toEqual(["foot"]);
  });

  test("a second registration adds to the first", () => {
    const Host = makeClass(Saving);
    const twice = logs("twice");
    Host.before("save", twice, { if: () => true });
    Host.before("save", twice, { unless: () => false });
    expect(logOf(Host)).toEqual(["twice", "twice"]);
  });

  test("several Callbacks add up, and declaring an event again keeps its handlers", () => {
    const Host = makeClass(Saving, Callbacks("destroy"));
    Host.before("save", logs("save"));
    Host.before("destroy", logs("destroy"));
    include(Host, Callbacks("save", "publish"));
    expect(["save", "destroy", "publish"].map((event) => logOf(Host, event))).toEqual([["save"], ["destroy"], []]);
  });
});

test("skipCallback affects the class and its subclasses, and only the kind named", () => {
  class Parent extends mix(Saving) {
    note() {
      this.log.push("note");
    }
  }
  Parent.before("save", "note");
  Parent.after("save", "note");
  class Child extends Parent {}
  Child.skipCallback("before", "save", "note");
  expect([Parent, class extends Child {}].map((klass) => logOf(klass))).toEqual([["note", "note"], ["note"]]);
  expectError(() => Child.skipCallback("before", "save", "note"), "UNKNOWN_HANDLER", "Child.skipCallback", '"note"');
  Child.before("save", "note");
  expect(logOf(Child)).toEqual(["note", "note"]);
});

test("an excluded hook can take a concern's handler back, and an excluded event is gone", () => {
  const audit = logs("audit");
  const Audited = Concern("Audited")
    .included((host) => host.after("save", audit))
    .excluded((host) => host.skipCallback("after", "save", audit));
  const Host = include(class {}, Saving, Callbacks("destroy"), Audited);
  expect([logOf(Host), logOf(Host, "destroy")]).toEqual([["audit"], []]);
  exclude(Host, Audited);
  exclude(Host, Callbacks("destroy"));
  expect(logOf(Host)).toEqual([]);
  expectError(() => logOf(Host, "destroy"), "UNKNOWN_EVENT");
});

test("handlers declared by an include that failed are gone", () => {
  const Host = include(class {}, Saving);
  const Declares = Concern("Declares").included((host) => {
    host.before("save", logs("stray"));
    expect(logOf(host)).toEqual(["stray"]);
  });
  expect(() => include(Host, Declares, Concern("Fails").included(fail))).toThrow("boom");
  expect(logOf(Host)).toEqual([]);
});

test.each(HOSTILE_TEXT)("%j stays text as an event and a handler name", (text) => {
  const Host = mix(
    Saving,
    Callbacks(text),
    Concern("Odd").instanceMethods({
      [text]() {
        return this.log.push(text);
      },
    }),
  );
  Host.before(text, text, { if: text });
  expect([logOf(Host, text), globalThis.escaped]).toEqual([[text, text], undefined]);
});

describe.each(["runCallbacks", "runCallbacksAsync"])("%s", (run) => {
  const save = async (record, body = () => "saved") => record[run]("save", body);

  test("looks a method up on the record, as handler, guard or around", async () => {
    const note = Symbol("note");
    class Parent extends mix(Saving) {
      [note]() {}
      wrap(proceed) {
        this.log.push("wrap");
        return proceed();
      }
    }
    Parent.around("save", "wrap");
    Parent.before("save", note, { if: "isReady" });
    class Child extends Parent {
      isReady = () => true;
      [note]() {
        this.log.push("child");
      }
    }
    const child = new Child();
    expect([await save(child), child.log]).toEqual(["saved", ["wrap", "child"]]);
  });

  test("halts when an around handler does not proceed, or the body returns HALT", async () => {
    class Host extends mix(Saving) {}
    Host.after("save", logs("after"));
    const record = new Host();
    expect(await save(record, () => HALT)).toBe(HALT);
    let late;
    Host.around("save", (_, proceed) => void (late = proceed));
    expect([await save(record, fail), record.log]).toEqual([HALT, []]);
    expectError(late, "LATE_PROCEED", 'Callbacks("save")');
  });

  test("passes on a falsy result, and treats only HALT as a halt", async () => {
    class Host extends mix(Saving) {}
    Host.before("save", () => false);
    Host.after("save", logs("after"));
    const record = new Host();
    expect([await save(record, () => false), record.log]).toEqual([false, ["after"]]);
  });

  test("refuses an unknown event or handler before anything runs", async () => {
    class Post extends mix(Saving) {}
    Post.before("save", logs("first"));
    Post.after("save", "notfy");
    const post = new Post();
    await expect(save(post)).rejects.toMatchObject({ code: "UNKNOWN_HANDLER", member: "notfy", target: "#<Post>" });
    await expect(async () => post[run]("toString", fail)).rejects.toMatchObject({ code: "UNKNOWN_EVENT" });
    await expect(save(post, null)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    expect(post.log).toEqual([]);
  });
});

test("bad declarations are refused", () => {
  class Post extends mix(Saving) {}
  expectError(() => Post.before("safe", fail), "UNKNOWN_EVENT", "Post", '"safe"', 'it has "save"');
  expectError(() => Post.before("save", undefined), "INVALID_ARGUMENT", "Post.before", "method name or a function");
  expectError(() => Post.before("save", fail, { if: true }), "INVALID_ARGUMENT");
  expectError(() => Post.before("save", fail, { when: fail }), "INVALID_ARGUMENT", '"when"', "if, unless, prepend");
  expectError(() => Post.skipCallback("save", "before", fail), "INVALID_ARGUMENT");
  expectError(() => Callbacks(), "INVALID_ARGUMENT");
  expect(logOf(Post)).toEqual([]);
});

// Vitest fails the run on any unhandled rejection, so each of these waits long enough for one to surface.
describe("promises", () => {
  const rejects = async () => fail();

  test.each([
    ["before", (klass) => klass.before("save", rejects), () => {}],
    ["around", (klass) => klass.around("save", rejects), () => {}],
    ["after", (klass) => klass.after("save", rejects), () => {}],
    ["guard", (klass) => klass.before("save", () => {}, { if: rejects }), () => {}],
    ["body", () => {}, rejects],
  ])("from a %s are an error in the synchronous run, and reject the asynchronous one", async (_, declare, body) => {
    class Host extends mix(Saving) {}
    declare(Host);
    expectError(() => new Host().runCallbacks("save", body), "ASYNC_HANDLER", "#<Host>", "runCallbacksAsync");
    await expect(new Host().runCallbacksAsync("save", body)).rejects.toThrow("boom");
    await sleep(1);
  });

  function runWithAround(around, body) {
    class Host extends mix(Saving) {}
    Host.around("save", around);
    return new Host().runCallbacksAsync("save", body);
  }

  test("a body that an around handler did not wait for still decides the run", async () => {
    const forgets = (_, proceed) => void proceed();
    const lingers = (_, proceed) => (proceed(), sleep(5));
    expect(await runWithAround(forgets, () => sleep(1, "saved"))).toBe("saved");
    for (const around of [forgets, lingers]) await expect(runWithAround(around, rejects)).rejects.toThrow("boom");
    await sleep(1);
  });

  test("an around handler may catch a failure, and may try again", async () => {
    expect(await runWithAround((_, proceed) => proceed().catch(() => {}), rejects)).toBe(HALT);
    const results = [rejects, () => "second"];
    async function retries(_, proceed) {
      try {
        await proceed();
      } catch {
        await proceed();
      }
    }
    expect(await runWithAround(retries, () => results.shift()())).toBe("second");
  });

  test("two overlapping runs on one record keep their own results", async () => {
    class Host extends mix(Saving) {}
    const verdicts = [() => sleep(5, HALT), () => {}, () => sleep(1)];
    Host.around("save", (_, proceed) => proceed());
    Host.before("save", () => verdicts.shift()());
    const record = new Host();
    const runs = ["a", "b", "c"].map((value) => record.runCallbacksAsync("save", () => value));
    expect(await Promise.all(runs)).toEqual([HALT, "b", "c"]);
  });
});

test("the code after an async run, or after proceed, comes before the next handler", async () => {
  const log: string[] = [];
  class Host extends mix(Callbacks("save", "commit")) {}
  Host.before("save", () => void log.push("before"));
  Host.around("save", (_, proceed) => [proceed(), log.push("proceeded")][0]);
  Host.before("save", () => void log.push("inner"));
  Host.after("commit", () => log.push("after"));
  for (const event of ["save", "commit"] as const) {
    const run = new Host().runCallbacksAsync(event, () => log.push("body"));
    log.push("called");
    await run;
  }
  expect(log).toEqual(["called", "before", "proceeded", "inner", "body", "body", "called", "after"]);
});

test("the first guard of an async run sees the record as it is at the call, and a second one after it", async () => {
  const seen: unknown[] = [];
  class Host extends mix(Callbacks("save")) {
    moment = "at the call";
  }
  Host.before("save", () => {}, { if: (host) => seen.push(host.moment), unless: (host) => seen.push(host.moment) });
  const host = new Host();
  const run = host.runCallbacksAsync("save", () => {});
  host.moment = "after it";
  await run;
  expect(seen).toEqual(["at the call", "after it"]);
});
