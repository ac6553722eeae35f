import { deepStrictEqual } from "node:assert";
import { Immer, immerable, produce } from "immer";
import { Concern, include, mix } from "ts-concerns";
import { describe, expect, test } from "vitest";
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

test("fields that a constructor sets can be drafted; Immer refuses those that appear on first access", () => {
  const Counted = Concern("Counted")
    .fields({ count: 0 })
    .classMethods({ [immerable]: true });
  const increment = (draft: { count: number }) => {
    draft.count++;
  };
  for (const Host of [mix(Counted), include(class extends Object {}, Counted)]) {
    expect(produce(new Host(), increment).count).toBe(1);
  }
  expect(() => produce(new (include(class {}, Counted))(), increment)).toThrow("Immer");
});
