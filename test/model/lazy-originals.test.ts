import { mix } from "ts-concerns";
import { Attributes, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { RECORD_WAYS } from "../support/records.js";

const lazy = (make) => ({ default: make, lazy: true });
const slug = lazy((post) => post.title.toLowerCase());

describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
  describe.each([Fields, Attributes])("a lazy default that reads a changed attribute (%#)", (kind: any) => {
    const path = lazy((post) => `/${post.slug}`);
    const make = prepare(kind({ title: { default: "" } }), Attributes({ slug, path, zone: lazy(() => "UTC") }), Dirty);
    const load = () => loadAttributes(make(), { title: "Old" } as any);

    test.each([
      (post) => post.assign({ title: "New", slug: "new" }),
      (post) => Object.assign(post, { title: "New", slug: "new" }),
      (post) => Object.assign(new Proxy(post, {}), { slug: "new", title: "New" }),
      (post) => Object.seal(post.assign({ title: "New", slug: "new" })),
    ])("has the original that the loaded values give (%#)", (edit) => {
      const post = edit(load());
      expect(post.changes).toEqual({ title: ["Old", "New"], slug: ["old", "new"] });
      post.restoreAttributes();
      expect([post.title, post.slug, post.changes]).toEqual(["Old", "old", {}]);
    });

    test("also through another lazy default, which stays as it was", () => {
      const [unread, written] = [{}, { slug: "own" }].map((more) =>
        load().assign({ title: "New", path: "/new", ...more }),
      );
      expect([unread.changes.path, unread.slug]).toEqual([["/old", "/new"], "new"]);
      expect([written.changes.path, written.changes.slug]).toEqual([
        ["/old", "/new"],
        ["old", "own"],
      ]);
    });

    test("a read after the other has changed is no change, and once saved it is the original", () => {
      const post = load().assign({ title: "New" });
      expect([post.slug, post.changes]).toEqual(["new", { title: ["Old", "New"] }]);
      post.changesApplied();
      expect(post.assign({ title: "Next", slug: "new" }).changes).toEqual({ title: ["New", "Next"] });
    });

    test("a value that has been read is the original, whatever is written over it", () => {
      const post = load().assign({ title: "New" });
      expect(post.assign({ slug: post.slug }).isChanged("slug")).toBe(false);
      expect(post.assign({ slug: "old" }).changes.slug).toEqual(["new", "old"]);
    });

    test("a default that reads another overwritten one has its original, whichever is asked for first", () => {
      const post = load().assign({ slug: "own", path: "/own" });
      expect([post.isChanged("path"), post.changes.path]).toEqual([true, ["/old", "/own"]]);
    });

    test("stays a change when only the other was saved", () => {
      const post = load().assign({ title: "New", slug: "new" });
      post.changesApplied({ title: "New" });
      expect(post.changes).toEqual({ slug: ["old", "new"] });
    });

    test("writing the original is no change, and nor is writing a constant default", () => {
      expect(load().assign({ slug: "old" }).changes).toEqual({});
      expect(load().assign({ title: "OLD", slug: "old", zone: "UTC" }).changes).toEqual({ title: ["Old", "OLD"] });
    });

    test("holding it at its original is a change, since the next load would give another default", () => {
      const post = load().assign({ title: "New", slug: "old" });
      expect(Object.keys(post.changes)).toEqual(["title", "slug"]);
      post.restoreAttributes();
      expect([post.slug, post.changes]).toEqual(["old", {}]);
    });
  });
});

test("a change to a field that is no attribute hides no write", () => {
  class Post extends mix(Attributes({ slug }), Dirty) {
    title = "Old";
  }
  const changesAfter = (values) => Object.assign(loadAttributes(new Post(), {}), values).changes;
  expect(changesAfter({ title: "New", slug: "new" })).toEqual({ slug: [undefined, "new"] });
  expect(changesAfter({ title: "New", slug: "own" })).toEqual({ slug: ["new", "own"] });
  expect(changesAfter({ slug: "old" })).toEqual({});
});

test("where the original cannot be known, a write that the default would now give counts as a change", () => {
  const defaults = [(post) => post.language, (post) => post.author.name, (post) => post.editor?.name ?? "none"];
  for (const make of defaults) {
    class Post extends mix(Attributes({ slug: lazy(make) }), Dirty) {
      #language = "en";
      author = { name: "en" };
      get language() {
        return this.#language;
      }
      edit(slug) {
        this.#language = "fr";
        return Object.assign(this, { author: { name: "fr" }, editor: { name: "fr" }, slug });
      }
    }
    expect(loadAttributes(new Post(), {}).edit("fr").changes).toEqual({ slug: [undefined, "fr"] });
  }
});

test("written alone, it runs its default once, and the same value is no change", () => {
  let runs = 0;
  class Post extends mix(Attributes({ slug: lazy((post) => (runs++, post.author.name)) }), Dirty) {
    author = { name: "en" };
  }
  for (const post of [new Post(), loadAttributes(new Post(), {})])
    expect(post.assign({ slug: "en" }).changes).toEqual({});
  expect(runs).toBe(2);
});

test("a restored default that refers to its record refers to the real one", () => {
  const items = lazy((cart) => ({ cart, label: cart.name }));
  const tags = lazy((cart) => [cart.name]);
  class Cart extends mix(Attributes({ name: { default: "" }, items, tags }), Dirty) {}
  const cart: any = loadAttributes(new Cart(), { name: "a" }).assign({ name: "b", items: null, tags: null });
  expect(cart.changes.tags).toEqual([["a"], null]);
  cart.restoreAttributes();
  expect([cart.items.cart === cart, cart.items.label, cart.changes]).toEqual([true, "a", {}]);
});

test("a default that reads nothing changed keeps the original that the record itself gives", () => {
  let count = 0;
  const specs = { title: { default: "" }, token: lazy(() => ++count), url: lazy((post) => `/${post.token}`) };
  class Post extends mix(Attributes({ ...specs, home: lazy((post) => post.base) }), Dirty) {
    #base = "base";
    get base() {
      return this.#base;
    }
  }
  const post = new Post().assign({ title: "New", url: "/x" });
  post.restoreAttributes();
  expect([post.token, post.url]).toEqual([1, "/1"]);
  expect(Object.seal(new Post().assign({ title: "New", home: "x" })).changes.home).toEqual(["base", "x"]);
});

test("writing undefined is a change from an original that cannot be known", () => {
  const link = lazy((post) => new URL(`post:${post.title}`));
  class Post extends mix(Attributes({ title: { default: "" }, link }), Dirty) {}
  const post: any = loadAttributes(new Post(), { title: "old" }).assign({ title: "new" });
  post.link = undefined;
  expect(post.changes).toEqual({ title: ["old", "new"], link: [undefined, undefined] });
  post.restoreAttributes();
  expect([post.link.href, post.changes]).toEqual(["post:old", {}]);
});

test("an async default that Dirty runs for itself leaves no unhandled rejection", async () => {
  const unhandled: unknown[] = [];
  const note = (reason) => unhandled.push(reason);
  process.on("unhandledRejection", note);
  const post = lazy(async (comment) => (comment.postId === 0 ? Promise.reject(new Error("no post")) : comment.postId));
  class Comment extends mix(Attributes({ postId: { default: 0 }, post }), Dirty) {}
  const given = Promise.resolve(7);
  expect(Object.keys(new Comment().assign({ postId: 7, post: given }).changes)).toEqual(["postId", "post"]);
  const alone = new Comment().assign({ post: given });
  expect(Object.keys(alone.changes)).toEqual(["post"]);
  await new Promise((resolve) => setTimeout(resolve, 5));
  process.off("unhandledRejection", note);
  expect(unhandled).toEqual([]);

  alone.restoreAttributes();
  await expect(alone.post).rejects.toThrow("no post");
});

describe("an overwritten default that reads nothing changed, in a record that has another change", () => {
  function restored(specs) {
    class Invoice extends mix(Attributes({ prefix: { default: "A" }, note: { default: "" }, ...specs }), Dirty) {}
    const invoice: any = new Invoice();
    numbers.set(invoice, "kept apart");
    invoice.assign({ note: "x", number: "mine" }).restoreAttributes("number");
    return invoice;
  }
  const numbers = new WeakMap();

  test("runs once", () => {
    let counter = 0;
    const invoice = restored({ number: lazy((each) => each.prefix + ++counter) });
    expect([invoice.number, counter, invoice.changes]).toEqual(["A1", 1, { note: ["", "x"] }]);
  });

  test.each<[string, (next: () => number) => (each) => string]>([
    [
      "destructures the record",
      (next) =>
        ({ prefix }) =>
          prefix + next(),
    ],
    [
      "renames what it destructures, as a minifier does",
      (next) =>
        ({ prefix: p }) =>
          p + next(),
    ],
    [
      "is a function expression",
      (next) =>
        function (each) {
          return `${each.prefix.trim()}${next()}`;
        },
    ],
  ])("runs once if it %s", (_, make) => {
    let counter = 0;
    expect([restored({ number: lazy(make(() => ++counter)) }).number, counter]).toEqual(["A1", 1]);
  });

  test("gets the record itself if it reads an attribute and also depends on which object the record is", () => {
    function find(this: object) {
      return numbers.get(this);
    }
    const defaults = [
      (each) => each.prefix + numbers.get(each),
      (each) => each.prefix + each.find(),
      (each) => each.prefix + each.find?.(),
      ((each) => each.prefix + numbers.get(each)).bind(null),
      function (each) {
        // oxlint-disable-next-line prefer-rest-params -- this is how compilers pass the arguments of an async function on
        return each.prefix + numbers.get(arguments[0]);
      },
    ];
    for (const initial of defaults) {
      expect(restored({ find: { default: () => find }, number: lazy(initial) }).number).toBe("Akept apart");
    }
  });

  test("gets the record itself where functions have no source, as on Hermes", () => {
    const spy = vi.spyOn(Function.prototype, "toString").mockReturnValue("function initial(a0) { [bytecode] }");
    onTestFinished(() => spy.mockRestore());
    expect(restored({ number: lazy((each) => each.prefix + numbers.get(each)) }).number).toBe("Akept apart");
  });

  test("hides no write by giving another value for the stand-in than for the record", () => {
    const number = lazy((each) => (each.prefix && numbers.has(each) ? "listed" : "mine"));
    expect(restored({ number }).number).toBe("listed");
  });

  test("gets the record itself if it looks that up, writes to it, or reads another unread default", () => {
    expect(restored({ number: lazy((each) => numbers.get(each)) }).number).toBe("kept apart");
    expect(restored({ number: lazy((each) => (each.memo = each.prefix)) }).memo).toBe("A");
    let counter = 0;
    const invoice = restored({ serial: lazy((each) => each.prefix + ++counter), number: lazy((each) => each.serial) });
    expect(invoice.number).toBe(invoice.serial);
  });
});
