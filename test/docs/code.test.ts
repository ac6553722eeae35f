import { expect, test } from "vitest";
import { announcedLines } from "../support/programs.js";
import { manualPrograms, recipes } from "./manual.js";
import { read, testPrograms } from "./programs.js";

// The quick check, on the source. test/package repeats it on the packed package, with every supported compiler.
testPrograms(manualPrograms, ["node_modules/zod"]);

test.each(recipes)("$title announces its output, needs no cast and is listed in the cookbook", ({ title, source }) => {
  const code = source.replaceAll(/\/\/.*|`[^`]*`/g, "");
  expect(announcedLines(source)).not.toEqual([]);
  expect(code).not.toMatch(/\bas\b|\bany\b|\w![.;)]/);
  expect(read("docs/advanced/cookbook.md")).toContain(`(${title.replace("docs/", "../")})`);
});
