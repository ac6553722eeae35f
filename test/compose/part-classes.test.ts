import {
  ancestors,
  Concern,
  Configurable,
  exclude,
  extend,
  hasConcern,
  include,
  mix,
  Part,
  prepend,
} from "ts-concerns";
import { multimethod } from "ts-concerns/dispatch";
import { conflicts, explain, ownerOf } from "ts-concerns/inspect";
import { Attributes, Callbacks, Dirty, Fields } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { namesOf, traced, tracedClass } from "../support/traced.js";

const Model = tracedClass("Model");
const partOn = (...args): any => Part(...args).of();

describe("a class body works as it does anywhere", () => {
  test("super reaches what lies beneath the part in the host, for methods, accessors and statics", () => {
    class Base extends Model {
      stored = "";
      get title() {
        return this.stored;
      }
      set title(text) {
        this.stored = text;
      }
    }
    class Loud extends tracedClass("Inner", partOn(Base)) {
      get title() {
        return `${super.title}!`;
      }
      set title(text) {
        super.title = text.toUpperCase();
      }
    }
    const Host: any = mix(Base, traced("Below"), Loud, traced("Above"));
    const order = ["Above", "Inner", "Below", "Model"];
    expect([new Host().trace(), Host.trace()]).toEqual([order, order]);
    expect(Object.assign(new Host(), { title: "hi" }).title).toBe("HI!");
  });

  test("fields, #private members and the constructor get the real instance, in order", () => {
    class Base {
      constructor(readonly id: number) {}
    }
    class Counted extends partOn(Base, Concern("Stepped").fields({ step: 2 })) {
      #count = this.id * this.step;
      next = () => ++this.#count;
      self() {
        return this.whole;
      }
    }
    const host = new (mix(Base, Counted) as any)(5);
    expect([host.next(), host.self() === host, Object.keys(host)]).toEqual([11, true, ["id", "step", "next"]]);
  });
});

describe("a part is a concern", () => {
  function ticket() {
    const log: string[] = [];
    class Audited extends partOn(Model, Callbacks("save")) {
      static included(host) {
        log.push(this.name);
        host.before("save", "audit");
      }
      audit() {
        log.push("audit");
      }
      trace() {
        return ["Audited", ...super.trace()];
      }
    }
    class Closeable extends partOn(Model, Audited) {}
    class Queued extends partOn(Model, Audited) {
      static included() {
        log.push("Queued");
      }
    }
    class Sorted extends partOn(Model) {
      trace() {
        return super.trace().toSorted();
      }
    }
    class Ticket extends (mix(Model, Closeable, Concern("Outer").dependsOn(Queued), Sorted) as any) {}
    return { log, Audited, Closeable, Ticket };
  }

  test("a diamond is applied once, and only a part's own hook runs", () => {
    const { log, Ticket } = ticket();
    new Ticket().runCallbacks("save", () => {});
    expect(log).toEqual(["Audited", "Queued", "audit"]);
    expect(namesOf(Ticket).join()).toBe('Ticket,Sorted,Outer,Queued,Closeable,Audited,Callbacks("save"),Model');
  });

  test("membership, dispatch and inspection know it", () => {
    const { Audited, Closeable, Ticket } = ticket();
    const kind = multimethod("kind")
      .on([Model], () => "model")
      .on([Audited], () => "audited");
    expect([new Ticket() instanceof Audited, hasConcern(Ticket, Closeable as any)]).toEqual([true, true]);
    expect([hasConcern(Model, Audited as any), kind(new Ticket()), kind(new Model())]).toEqual([
      false,
      "audited",
      "model",
    ]);
    expect([ownerOf(Ticket, "audit"), ancestors(Ticket).includes(Audited), conflicts(Ticket)]).toEqual([
      Audited,
      true,
      [],
    ]);
    expect(explain(Ticket)).toMatch(/trace +method +Sorted, overrides Audited, Model/);
    expect(explain(Ticket)).not.toMatch(/whole|included/);
  });

  test("two parts that each add a member of one name conflict", () => {
    const parts = [1, 2].map(() => tracedClass("Tracing", partOn()));
    expect(conflicts(mix(...parts)).map(({ member }) => member)).toEqual(["trace", "trace"]);
  });

  test("a host is a base for more parts, and naming an inherited part again does nothing", () => {
    const { Audited, Ticket, log } = ticket();
    const Bug: any = mix(Ticket, Audited, tracedClass("Reproducible", partOn(Ticket)));
    expect([new Bug().trace(), log]).toEqual([
      ["Reproducible", "Audited", "Model"],
      ["Audited", "Queued"],
    ]);
    expectError(() => mix(Model, Ticket), "NOT_A_CONCERN", "the class Ticket");
  });

  test("include takes it beneath the class's own members, and a proxy and a copy of a record keep it", () => {
    class Tracked extends partOn(Attributes({ title: { default: "" } }), Dirty) {
      rename(title) {
        this.whole.title = title;
        return this.changes;
      }
    }
    const Host: any = include(class extends Model {}, Tracked as any);
    expect(new Proxy(new Host(), {}).rename("a")).toEqual({ title: ["", "a"] });
    expect(Object.assign(new Host(), new Host().assign({ title: "a" })).rename("b")).toEqual({ title: ["", "b"] });
    expectError(() => exclude(Host, Tracked as any), "PERMANENT_CONCERN", "part class");
  });

  test.each([
    ["prepend", (part) => prepend(class {}, part)],
    ["extend", (part) => extend({}, part)],
    ["include with no parent", (part) => include(class {}, part)],
  ])("%s runs no constructor, and leaves the part free", (_, apply) => {
    const part = tracedClass("Lone", partOn());
    expectError(() => apply(part), "NEEDS_MIX", "Lone is a part class");
    expect(new (mix(part) as any)().trace()).toEqual(["Lone"]);
  });
});

describe("one host", () => {
  test.each([
    ["another base", (part) => mix(tracedClass("Model", Model), part)],
    ["another concern beneath", (part) => mix(Model, traced("Extra"), part)],
    ["another concern above", (part) => mix(Model, part, traced("Extra"))],
    ["a dependant", (part) => mix(Model, Concern("Outer").dependsOn(part))],
    ["include", (part) => include(class extends Model {}, part)],
  ])("a second host with %s is refused, and the first is unharmed", (_, second) => {
    const part = tracedClass("Closeable", partOn(Model));
    const First: any = mix(Model, part);
    expectError(() => second(part), "SECOND_HOST", "Closeable", "Concern(name)");
    expect([new First().trace(), namesOf(First)]).toEqual([
      ["Closeable", "Model"],
      ["Closeable", "Model"],
    ]);
  });

  test("the same call evaluated again takes the part over", async () => {
    class Closeable extends partOn(Model, Callbacks("close")) {
      static included(host) {
        host.before("close", (record) => record.log.push("closing"));
      }
      close() {
        return this.runCallbacks("close", () => this.log);
      }
    }
    const load = (word): any => mix(Model, Concern("Logged").fields({ log: () => [word] }), Closeable as any);
    load("old");
    await Promise.resolve();
    const Reloaded = load("new");
    expect([new Reloaded().close(), ownerOf(Reloaded, "close")]).toEqual([["new", "closing"], Closeable]);
  });

  test("a failed call frees the part, and a failed takeover leaves it with its host", async () => {
    let hook = fail as () => void;
    const Hooked = Concern("Hooked").included(() => hook());
    const part = tracedClass("Closeable", partOn(Model));
    expect(() => mix(Model, part, Hooked)).toThrow("boom");
    expectError(() => new part(), "NO_HOST");

    hook = () => {};
    const load = (word): any => mix(Model, Concern("Named").fields({ word }), part, Hooked);
    const Host = load("first");
    await Promise.resolve();
    hook = fail;
    expect(() => load("second")).toThrow("boom");
    expect([new Host().word, namesOf(Host)]).toEqual(["first", ["Hooked", "Closeable", "Named", "Model"]]);
    expectError(() => mix(Model, part), "SECOND_HOST");
  });

  const withBody = (body, ...more): any => mix(Model, Fields({ body: { default: body } }), ...more);

  test("a second model of one turn is refused, and the message names both calls", () => {
    const part = tracedClass("Shared", partOn(Model));
    const Page = withBody("page", part);
    const { message } = expectError(() => withBody("section", part), "SECOND_HOST");
    expect(message.match(/mix\(Model, Fields\(\{body\}\), Shared\) at compose.part-classes.test.ts:\d+/g)).toHaveLength(
      2,
    );
    expect(new Page().body).toBe("page");
  });

  test("a second call with the same concerns beneath the part takes nothing from the first", () => {
    const part = tracedClass("Shared", partOn(Model));
    const hosts = ["a", "b"].map((word) => withBody("page", part, Concern("Above").fields({ word })));
    expect(hosts.map((Host) => ({ ...new Host() }))).toEqual([
      { body: "page", word: "a" },
      { body: "page", word: "b" },
    ]);
  });

  test("every host that a later call has taken the part from refuses to be constructed", async () => {
    const part = tracedClass("Shared", partOn(Model));
    const pages = [withBody("page", part), class Page extends withBody("page", part) {}];
    await Promise.resolve();
    expect(new (withBody("section", part))().body).toBe("section");
    for (const Page of pages) expectError(() => new Page(), "SECOND_HOST", "out of date", "Shared");
  });

  test("after a reload of the base, the error names the base", async () => {
    const part: any = tracedClass("Shared", partOn());
    const load = () => mix(class Base {}, part);
    load();
    await Promise.resolve();
    expectError(load, "SECOND_HOST", "another base class of the name Base", "restart");
  });

  test("of many parts, only those above a changed concern retire their host", async () => {
    const parts = ["A", "B", "C"].map((name) => tracedClass(name, partOn(Model)));
    const load = (word): any => mix(Model, parts[0], parts[1], Concern("Named").fields({ word }), parts[2]);
    const Old = load("old");
    expectError(() => load("rival"), "SECOND_HOST", "The part C");
    expect(new Old().word).toBe("old");
    await Promise.resolve();
    expect(new (load("new"))().trace()).toEqual(["C", "B", "A", "Model"]);
    expectError(() => new Old(), "SECOND_HOST", "taken the part C");
  });

  test("a host that lacks the base is refused, and the remedy works", () => {
    const part = tracedClass("Closeable", partOn(Model));
    const Other = tracedClass("Other");
    expectError(() => mix(Other, part), "MISSING_BASE", "mix(Model, Closeable)");
    expectError(() => include(class extends Other {}, part), "MISSING_BASE");
    expectError(() => mix(part), "MISSING_BASE");
    expect(new (mix(Model, part) as any)().trace()).toEqual(["Closeable", "Model"]);
  });

  test("a base's own `whole` is not hidden", () => {
    class Fraction {
      whole() {}
    }
    expectError(() => mix(Fraction, class Rounded extends partOn() {}), "RESERVED_MEMBER", '"whole"');
  });
});

test("a static that a part builds on an inherited one cannot hide a sibling's, and each remedy works", () => {
  const LIST = Symbol("list");
  const listing = (word, ...beneath) => {
    const part = tracedClass(word, partOn(Model, ...beneath));
    part[LIST] = [...(part[LIST] ?? []), word];
    return part;
  };
  const first = listing("First");
  expectError(() => mix(Model, first, listing("Second")), "HIDDEN_METADATA", "Second", "Symbol(list) of First");
  expect(mix(Model, first, listing("Second", first))[LIST]).toEqual(["First", "Second"]);
});

describe("too early", () => {
  test("new", () => {
    class Closeable extends partOn(Model) {}
    expectError(() => new Closeable(), "NO_HOST", "Closeable", "included");
  });

  const Paged = Concern("Paged").classAttributes({ limit: 1 });
  test.each([
    ["a dependency's macro", [Callbacks("save")], (part) => part.before("save", "trim")],
    ["a shipped helper's macro", [Configurable({ size: 1 })], (part) => part.configure({ size: 2 })],
    ["the base's macro", [mix(Callbacks("save"))], (part) => part.before("save", "trim")],
    ["a macro that a function makes", [traced("Traced")], (part) => part.trace()],
    ["another part's static", [tracedClass("Other", partOn())], (part) => part.trace()],
    ["assigning a class attribute", [Paged], (part) => (part.limit = 2)],
    ["assigning the base's class attribute", [mix(Paged)], (part) => (part.limit = 2)],
  ])("%s", (_, args, use) => {
    expectError(() => use(class Early extends partOn(...args) {}), "NO_HOST", "Early", "static included(host)");
  });

  test("inspection ends, and finds what the part names", () => {
    const part = tracedClass("Late", partOn(Model, tracedClass("Early", partOn(Model))));
    expect([explain(part).includes("Model"), conflicts(part)]).toEqual([true, []]);
  });

  test("a part's own statics, and a tool's probing, are no fault", async () => {
    const part: any = class extends partOn(Model, Paged) {};
    part.trace = "own";
    expect([part.trace, part.$$typeof, (await part) === part]).toEqual(["own", undefined, true]);
  });
});

test("Part checks its arguments", () => {
  expectError(() => Part(Model, Callbacks as any), "NOT_A_CONCERN", "Argument 2 of Part");
  expectError(() => Part(undefined as any), "NOT_A_CONCERN", "circular imports");
  expectError(() => Part({} as any), "NOT_A_CLASS", "Part");
});
