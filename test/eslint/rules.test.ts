import { afterAll, beforeAll, expect, test } from "vitest";
import plugin from "../../src/eslint/index.js";
import { manualPrograms } from "../docs/manual.js";
import { scratchFolder } from "../support/folders.js";
import { announcedLines } from "../support/programs.js";
import { installFromSource, oxlint } from "./linters.js";
import { examples, testRules } from "./suite.js";

// The quick check, on the source. test/package repeats it on the packed package, under ESLint too.
const folder = scratchFolder(afterAll);
beforeAll(() => installFromSource(folder));
testRules(oxlint, folder);

test("the plugin has the rules that are tested here, and recommends them all", () => {
  const rules = examples.map(({ rule }) => rule);
  expect(Object.keys(plugin.rules)).toEqual(rules);
  expect(Object.keys(plugin.configs.recommended.rules)).toEqual(rules.map((rule) => `ts-concerns/${rule}`));
});

test.each(examples)(
  "test/docs compiles and runs both versions for $rule, and checks their output",
  ({ wrong, right }) => {
    for (const program of [wrong, right]) {
      expect(manualPrograms.map(({ source }) => source)).toContain(program);
      expect(announcedLines(program)).not.toEqual([]);
    }
  },
);
