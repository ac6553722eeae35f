import { expect, test } from "vitest";
import { announcedLines } from "../support/programs.js";
import { ENTRY_POINTS, exportsOf } from "./entry-points.js";
import { blocksOf, filesIn, read, testPrograms } from "./programs.js";

// The blocks of frameworks.md need the frameworks, so test/integration runs those.
const pages = ["README.md", ...filesIn("docs", ".md")].filter((page) => page !== "docs/frameworks.md");
const recipes = filesIn("docs/examples", ".ts").map((title) => ({ title, source: read(title) }));

const importAll = Object.keys(ENTRY_POINTS)
  .map(
    (entry) =>
      `import { ${exportsOf(entry)
        .map(({ name }) => name)
        .join(", ")} } from "${entry}";\n`,
  )
  .join("");

const hoverExamples = filesIn("src", ".ts").flatMap((file) =>
  [...read(file).matchAll(/@example\n([^]*?)\*\//g)].map(([, text], index) => ({
    title: `${file}, example ${index + 1}`,
    source: importAll + text.replaceAll(/^ *\* ?/gm, ""),
  })),
);

testPrograms([...pages.flatMap(blocksOf), ...recipes, ...hoverExamples], ["node_modules/zod"]);

test.each(recipes)("$title announces its output, needs no cast and is listed in the cookbook", ({ title, source }) => {
  const code = source.replaceAll(/\/\/.*|`[^`]*`/g, "");
  expect(announcedLines(source)).not.toEqual([]);
  expect(code).not.toMatch(/\bas\b|\bany\b|\w![.;)]/);
  expect(read("docs/cookbook.md")).toContain(`(${title.replace("docs/", "")})`);
});
