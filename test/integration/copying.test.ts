import lodash from "lodash";
import { describe, expect, test } from "vitest";
import { FORMS } from "./forms.js";

describe.each(FORMS)("through %s", (_, Form) => {
  test("lodash copies and compares by value", () => {
    const form = new Form().assign({ title: "a", tags: ["x"] });
    form.errors.add("base", "is wrong");
    const copy = lodash.cloneDeep(form);
    expect([copy instanceof Form, lodash.isEqual(copy, form), copy.errors.size]).toEqual([true, true, 0]);
    copy.tags.push("y");
    expect([lodash.isEqual(copy, form), form.tags, copy.changes]).toEqual([
      false,
      ["x"],
      { title: ["", "a"], tags: [[], ["x", "y"]] },
    ]);
  });

  test("structuredClone drops attributes, so clone the JSON", () => {
    const form = new Form().assign({ title: "a" });
    expect([structuredClone(form), new Form().assign(structuredClone(form.toJSON())).title]).toEqual([{}, "a"]);
  });
});
