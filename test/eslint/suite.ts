import { beforeAll, expect, test } from "vitest";
import { read } from "../docs/programs.js";
import { callParent } from "./cases/call-parent.js";
import { chains } from "./cases/chains.js";
import { compareHalt } from "./cases/compare-halt.js";
import { noComputedField } from "./cases/no-computed-field.js";
import { noLateHost } from "./cases/no-late-host.js";
import { passArguments } from "./cases/pass-arguments.js";
import { typeReturnedThis } from "./cases/type-returned-this.js";
import { type Linter, MANUAL, type Result } from "./linters.js";

const IMPORTS = `import { Concern, Part } from "ts-concerns";
import { declarations } from "ts-concerns/macros";
import { Attributes, Field, Fields } from "ts-concerns/model";
`;

const CASES_BY_RULE = {
  "call-parent": [...callParent, ...chains],
  "pass-arguments": passArguments,
  "compare-halt": compareHalt,
  "no-computed-field": noComputedField,
  "no-late-host": noLateHost,
  "type-returned-this": typeReturnedThis,
};

const cases = Object.entries(CASES_BY_RULE).flatMap(([rule, list]) =>
  list.map(({ imports = IMPORTS, code, fixed, suggested, ...more }) => {
    const unmarked = code.replaceAll(/[«»]/g, "");
    return {
      ...more,
      rule,
      code: imports + unmarked,
      expected: {
        reports: [...code.matchAll(/«(.*?)»/g)].map(([, text]) => ({ rule, text })),
        fixed: imports + (fixed ?? unmarked),
        suggested: imports + (suggested ?? fixed ?? unmarked),
      },
    };
  }),
);

/** The two programs under each rule's heading in the manual. */
export const examples = Object.keys(CASES_BY_RULE).map((rule) => {
  const section =
    read(MANUAL)
      .split(/^## /m)
      .find((text) => text.startsWith(`${rule}\n`)) ?? "";
  const [wrong, right] = ["Wrong", "Right"].map(
    (word) => new RegExp(`^// ${word}: [^]*?(?=^\`\`\`$)`, "m").exec(section)![0],
  );
  return { rule, wrong, right };
});

const codeOf = (program: string) => program.replaceAll(/\/\/.*/g, "");

/** Tests every rule under one linter. The linter runs once, over all the files. */
export function testRules(linter: Linter, folder: string) {
  const sources = [...cases, ...examples.flatMap(({ wrong, right }) => [{ code: wrong }, { code: right }])];
  let results: Result[];
  const resultOf = (code: string, extension?: string) =>
    results[sources.findIndex((source) => source.code === code && source["extension"] === extension)];
  beforeAll(() => void (results = linter(folder, sources)), 120_000);

  test.each(cases)("$rule: $title", ({ code, extension, expected, says }) => {
    const result = resultOf(code, extension);
    expect(result).toMatchObject(expected);
    if (says) expect(result.reports[0].message).toContain(says);
  });

  test.each(examples)("$rule reports the manual's wrong version, and not its right one", ({ rule, wrong, right }) => {
    expect(resultOf(wrong).reports).toMatchObject([{ rule }]);
    expect(resultOf(right).reports).toEqual([]);
  });

  test.each(["call-parent", "pass-arguments"])("%s turns the manual's wrong version into its right one", (name) => {
    const { wrong, right } = examples.find(({ rule }) => rule === name)!;
    expect(codeOf(resultOf(wrong).suggested)).toBe(codeOf(right));
  });

  test("the comment that the manual gives turns a rule off", () => {
    const comment = /`(\/\/ eslint-disable.*?)`/.exec(read(MANUAL))![1];
    const { wrong } = examples.find(({ rule }) => comment.endsWith(rule))!;
    const code = wrong.replace(/^ *\.included/m, `${comment}\n$&`);
    expect(linter(folder, [{ code }])[0].reports).toEqual([]);
  });
}
