import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { announcedLines, run } from "../support/programs.js";
import { compile } from "../types/compiler.js";
import { filesIn, read } from "./programs.js";

const paths = { "ts-concerns": [`${ROOT}/src/index.ts`], "ts-concerns/*": [`${ROOT}/src/*/index.ts`] };

test("the help desk compiles with no cast, and prints what it announces and no more", () => {
  const folder = scratchFolder();
  const options = { paths, rootDir: "/", noEmit: true, declaration: false, skipLibCheck: true };
  compile({ compiler: `${ROOT}/node_modules/typescript`, folder, include: [`${ROOT}/docs/help-desk`], options });
  const output = run(folder, `${ROOT}/node_modules/.bin/tsx`, `${ROOT}/docs/help-desk/main.ts`);
  expect(output.trim().split("\n")).toEqual(announcedLines(read("docs/help-desk/main.ts")));
  for (const file of filesIn("docs/help-desk", ".ts")) {
    expect(read(file).replaceAll(/\/\/.*|`[^`]*`/g, "")).not.toMatch(/\bas\b|\bany\b|\w![.;)]/);
  }
});
