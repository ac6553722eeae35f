import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/folders.js";
import { ENTRY_POINTS, exportsOf } from "./entry-points.js";
import { filesIn, read } from "./programs.js";

// A name here is a promise: it may be added to, and never taken away.
const PUBLIC_NAMES = {
  "ts-concerns": {
    values:
      "Concern ConcernError Configurable Part ancestors exclude extend finalize hasConcern include mix prepend setCodeGeneration",
    types:
      "AnyClass AnyConcern ClassOf ConcernErrorCode ConcernFactory ConcernPart ConfigurableClass Frozen InstanceOf Mixed PartBase PartialSettings",
  },
  "ts-concerns/model": {
    values:
      "Attributes Callbacks Dirty Enum Field Fields HALT ValidationCallbacks Validations attributesOf loadAttributes",
    types:
      "Assigning AttributesClass AttributesInstance AttributesOf CallbacksClass CallbacksInstance Changes DirtyInstance InputsOf PascalCased ValidationCallbacksClass ValidationErrors ValidationsClass ValidationsInstance",
  },
  "ts-concerns/dispatch": {
    values: "DoubleDispatch DoubleDispatchByClassName Visitable multimethod",
    types: "DoubleDispatchClass DoubleDispatchInstance Multimethod VisitableClass VisitableInstance Visitor",
  },
  "ts-concerns/inspect": { values: "conflicts explain ownerOf", types: "Conflict" },
  "ts-concerns/macros": { values: "declarations hiddenState", types: "Declarations HiddenState MethodName" },
  "ts-concerns/classes": { values: "fromClass", types: "ClassConcern" },
};

const pages = ["README.md", ...filesIn("docs", ".md")];
const manual = pages.map(read).join("\n");

describe.each(Object.entries(PUBLIC_NAMES))("%s", (entry, { values, types }) => {
  test("exports these names and no others", async () => {
    const loaded = await import(`${ROOT}/${ENTRY_POINTS[entry]}/index.ts`);
    expect(Object.keys(loaded).toSorted()).toEqual(values.split(" "));
    expect(
      exportsOf(entry)
        .map(({ name }) => name)
        .toSorted(),
    ).toEqual(`${values} ${types}`.split(" ").toSorted());
  });

  test.each(exportsOf(entry))("$name has a doc comment with an example, and is in the manual", ({ name, file }) => {
    expect(read(file)).toMatch(new RegExp(`@example\\n(?: \\*(?: .*)?\\n)+ \\*/\\nexport \\w+ ${name}\\b`));
    expect(new RegExp(`\`${name}\\b`).test(manual), "is named in the manual").toBe(true);
  });
});

test("the page of exports lists each, under its entry point", () => {
  const sections = read("docs/reference/exports.md").split("\n## ").slice(1);
  const listed = sections.map((text) => [
    /`(.*?)`/.exec(text)![1],
    [...text.matchAll(/^\| \[`(\w+)`\]/gm)].map(([, name]) => name).toSorted(),
  ]);
  const exported = Object.keys(ENTRY_POINTS).map((entry) => [
    entry,
    exportsOf(entry)
      .map(({ name }) => name)
      .toSorted(),
  ]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(exported));
});

test.each(pages)("the links of %s to headings lead to one", (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = [...read(page).matchAll(/\]\(([\w./-]*)#([\w-]+)\)/g)];
  expect(
    links
      .filter(([, path, anchor]) => !anchorsOf(path ? `${dirname(page)}/${path}` : page).includes(anchor))
      .map(([link]) => link),
  ).toEqual([]);
});

test("package.json offers these entry points and no others", () => {
  const offered = Object.keys(JSON.parse(read("package.json")).exports).map((path) => path.replace(".", "ts-concerns"));
  expect(offered).toEqual([...Object.keys(PUBLIC_NAMES), "ts-concerns/eslint", "ts-concerns/package.json"]);
});

test("the lint plugin has a default export and no other", async () => {
  expect(Object.keys(await import(`${ROOT}/src/eslint/index.ts`))).toEqual(["default"]);
});

test("the errors page lists exactly the codes that exist", () => {
  const codesIn = (text, pattern) =>
    [...text.matchAll(pattern)].map(([, code]) => code).toSorted((a, b) => a.localeCompare(b));
  expect(codesIn(read("docs/reference/errors.md"), /^\| `([A-Z_]+)`/gm)).toEqual(
    codesIn(read("src/support/errors.ts"), /\| "([A-Z_]+)"/g),
  );
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([\w./-]+)/g)].map(([, path]) => path);
  expect(links.filter((path) => !existsSync(`${ROOT}/${dirname(page)}/${path}`))).toEqual([]);
});
