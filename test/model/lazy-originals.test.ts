import { mix } from "ts-concerns";
import { Attributes, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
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

    test("stays a change when only the other was saved", () => {
      const post = load().assign({ title: "New", slug: "new" });
      post.changesApplied({ title: "New" });
      expect(post.changes).toEqual({ slug: ["old", "new"] });
    });

    test("writing the original is no change, and nor is writing a constant default", () => {
      expect(load().assign({ slug: "old" }).changes).toEqual({});
      expect(load().assign({ title: "New", slug: "old", zone: "UTC" }).changes).toEqual({ title: ["Old", "New"] });
    });
  });
});

test("a field that is no attribute counts as it was when the record was loaded", () => {
  class Post extends mix(Attributes({ slug }), Dirty) {
    title = "Old";
  }
  const changesAfter = (values) => Object.assign(loadAttributes(new Post(), {}), values).changes;
  expect([{ title: "New", slug: "new" }, { slug: "old" }].map(changesAfter)).toEqual([{ slug: ["old", "new"] }, {}]);
});

test("the default has the record's #private members, and where it cannot, the write counts as a change", () => {
  class Post extends mix(Attributes({ title: { default: "Old" }, slug: lazy((post) => post.makeSlug()) }), Dirty) {
    #prefix = "post-";
    makeSlug() {
      return this.#prefix + this.title.toLowerCase();
    }
  }
  const edited = () => new Post().assign({ title: "New", slug: "post-new" });
  expect(edited().changes.slug).toEqual(["post-old", "post-new"]);
  expect(Object.freeze(edited()).changes.slug).toEqual([undefined, "post-new"]);
});
