import { deepStrictEqual } from "node:assert";
import { createRequire } from "node:module";
import { applyPatches, enablePatches, Immer, immerable, produce, produceWithPatches } from "immer";
import { Concern, include, mix } from "ts-concerns";
import { hiddenState } from "ts-concerns/macros";
import { Attributes, Dirty, Fields, loadAttributes, Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError } from "../support/errors.js";
import { FORMS } from "./forms.js";

describe.each(FORMS)("through %s", (_, Form) => {
  class Draftable extends Form {
    static [immerable] = true;
  }

  test("a draft takes writes, and the base keeps its values", () => {
    const base = new Draftable().assign({ title: "a", tags: ["x"] });
    const next = produce(base, (draft) => {
      draft.title = " b ";
      draft.tags.push("y");
      draft.assign({ title: `${draft.title}${draft.token.id}` });
    });
    expect([base.title, base.tags, base.historyOf("title")]).toEqual(["a", ["x"], ["a"]]);
    expect([next.title, next.tags, next.changes.title]).toEqual(["b7", ["x", "y"], ["", "b7"]]);
    expect(() => (next.title = "c")).toThrow(TypeError);
  });

  test("a draft validates, and the result has the errors", () => {
    const base = Object.freeze(new Draftable());
    const next = produce(base, (draft) => {
      expect([draft.isValid(), draft.errors.size]).toEqual([false, 1]);
    });
    expect([base.errors.size, next.errors.on("title")]).toEqual([0, ["is empty"]]);
    expect(produce(next, (draft) => void draft.assign({ title: "a" }).isValid()).errors.size).toBe(0);
    expect(produce(next, (draft) => void draft.isValid())).toBe(next);
  });

  test("errors, history and changes made in a draft stay out of equality", () => {
    const next = produce(new Draftable(), (draft) => {
      draft.isValid();
      draft.title = "a";
      draft.changesApplied();
    });
    deepStrictEqual(next, new Draftable().assign({ title: "a" }));
    expect([next.changes, next.previousChanges]).toEqual([{}, expect.objectContaining({ title: ["", "a"] })]);
  });

  test("patches can be applied, and bring the errors and history with them", () => {
    enablePatches();
    const base = new Draftable();
    const [next, patches] = produceWithPatches(base, (draft) => {
      draft.isValid();
      draft.title = "a";
      draft.changesApplied();
    });
    const patched = applyPatches(base, patches);
    deepStrictEqual(patched, next);
    expect([patched.historyOf("title"), patched.errors.size, patched.isChanged("title")]).toEqual([["a"], 1, false]);
  });

  test("history and original values outlast a draft only under strict copying", () => {
    const base = new Draftable().assign({ title: "a", tags: [] });
    base.changesApplied();
    const outcomes = [new Immer(), new Immer({ useStrictShallowCopy: "class_only" })].map((immer) => {
      const next = immer.produce(base, (draft) => void (draft.title = "b"));
      return [next.historyOf("title"), next.changes];
    });
    expect(outcomes).toEqual([
      [["b"], { title: ["", "b"], tags: [[], []] }],
      [["a", "b"], { title: ["a", "b"] }],
    ]);
  });
});

test("fields that a constructor sets can be drafted, and so can those that appear on first access", () => {
  const Counted = Concern("Counted")
    .fields({ count: 0 })
    .classMethods({ [immerable]: true });
  const increment = (draft: { count: number }) => {
    draft.count++;
  };
  for (const Host of [mix(Counted), include(class extends Object {}, Counted), include(class {}, Counted)]) {
    expect(produce(new Host(), increment).count).toBe(1);
  }
});

test.each([false, true])("Fields of a class with no parent can be drafted, if the record is frozen: %s", (isFrozen) => {
  const Note = include(
    class {
      static [immerable] = true;
    },
    Fields({ text: { default: "" }, tags: { default: (): string[] => [] }, size: { default: 0 } }),
  );
  const base = new Note();
  if (isFrozen) Object.freeze(base);
  const next = produce(base, (draft) => {
    draft.text = "a";
    draft.tags.push("x");
    draft.assign({ size: 1 });
  });
  const last = produce(next, (draft) => void draft.assign({ text: "b" }).tags.push("y"));
  expect([base, next, last].map((note) => note.toJSON())).toEqual([
    { text: "", tags: [], size: 0 },
    { text: "a", tags: ["x"], size: 1 },
    { text: "b", tags: ["x", "y"], size: 1 },
  ]);
});

test("hidden state stays out of JSON and equality after applyPatches, which brings it to a class's instance", () => {
  enablePatches();
  const visits = hiddenState<number>("visits");
  class Page {
    static [immerable] = true;
    title = "a";
  }
  const outcomes = [new Page(), { title: "a" }].map((base) => {
    const [next, patches] = produceWithPatches(base, (draft) => visits.set(draft, 1));
    const patched = applyPatches(base, patches);
    deepStrictEqual(patched, base);
    return [JSON.stringify(patched), visits.get(next), visits.get(patched), visits.get(base)];
  });
  expect(outcomes).toEqual([
    ['{"title":"a"}', 1, 1, undefined],
    ['{"title":"a"}', 1, undefined, undefined],
  ]);
});

// The production build renames the properties of a draft's bookkeeping.
const production = createRequire(import.meta.url)(
  `${import.meta.dirname}/node_modules/immer/dist/cjs/immer.cjs.production.js`,
);

describe.each([Fields, Attributes])("%o", (kind) => {
  const define = () =>
    class Note extends mix(
      (kind as typeof Fields)({ text: { default: "" }, tags: { default: (): string[] => [] } }),
      Dirty,
    ) {
      static [immerable] = true;
    };

  test("a class whose first assign and toJSON are in a draft keeps working", () => {
    const Note = define();
    produce(new Note(), (draft) => void draft.assign({ text: "a" }).toJSON());
    expect([1, 2, 3].map((count) => new Note().assign({ text: `${count}` }).toJSON().text)).toEqual(["1", "2", "3"]);
  });

  test.each([new Immer(), new Immer({ useStrictShallowCopy: "class_only" }), new production.Immer() as Immer])(
    "reading an array in a draft is no change, and pushing to it is (%#)",
    (immer) => {
      const base = loadAttributes(new (define())(), { text: "a", tags: ["x"] });
      const next = immer.produce(base, (draft) => {
        expect([draft.tags.length, draft.changes]).toEqual([1, {}]);
        draft.tags.push("y");
        expect(Object.keys(draft.changes)).toEqual(["tags"]);
        draft.changesApplied();
      });
      expect([next.changes, next.previousChanges]).toEqual([{}, { tags: [["x"], ["x", "y"]] }]);
    },
  );
});

test("a record that was validated as a draft is refused with INVALID_RECORD, and its values stay out of the message", () => {
  class Order extends mix(Fields({ address: { default: () => ({ city: "Paris" }) } }), Validations) {
    static [immerable] = true;
  }
  Order.validates(
    "address",
    z.any().refine(() => false, "Paris is too far"),
  );
  const order = produce(new Order(), (draft) => void draft.isValid());
  expectError(() => order.assertValid(), "INVALID_RECORD", "(address: … is too far)");
});

test("a draft, and its frozen result, measure a lazy default from the values that were loaded", () => {
  const slug = { default: (post: { title: string }) => post.title.toLowerCase(), lazy: true };
  class Post extends mix(Attributes({ title: { default: "" }, slug }), Dirty) {
    static [immerable] = true;
  }
  const strict = new Immer({ useStrictShallowCopy: "class_only" });
  const load = () => loadAttributes(new Post(), { title: "Old" });
  const next = strict.produce(load(), (draft) => void draft.assign({ title: "New", slug: "new" }));
  expect(next.changes.slug).toEqual(["old", "new"]);
  produce(load(), (draft) => {
    expect(draft.assign({ title: "New", slug: "new" }).changes.slug).toEqual(["old", "new"]);
  });
});
