import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { runCompiler } from "../types/run-compiler.js";
import { installInto, OUR_COMPILER, read, type Setup } from "./programs.js";

export const MISTAKES_PAGE = "docs/everyday/common-mistakes.md";

/** Each section of the page has a wrong program, the message that it gives, and a right program. */
const mistakes = read(MISTAKES_PAGE)
  .split("\n## ")
  .slice(1)
  .map((section, index) => {
    const [, source, message] = /```ts\n(\/\/ Wrong[^]*?)```\s+```text\n([^]*?)\n```\s+```ts\n\/\/ Right/.exec(
      section,
    )!;
    return { title: section.split("\n")[0], source, message, file: `mistake-${index}` };
  });

/** A line of a message, as a pattern in which "…" stands for anything. */
const patternOf = (line: string) => new RegExp(line.replaceAll(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".*"));

/** Checks each message against the compiler, or against the run if the program compiles. */
export function testMistakes({ compilers = [OUR_COMPILER], tarball }: Setup = {}) {
  const folder = scratchFolder(afterAll);

  beforeAll(() => {
    installInto(folder, [], tarball);
    for (const { file, source } of mistakes) writeFileSync(`${folder}/${file}.ts`, source);
    const { compilerOptions } = JSON.parse(read("test/types/options.json"));
    const options = { ...compilerOptions, skipLibCheck: true, outDir: "out" };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions: options, include: ["*.ts"] }));
  });

  describe.each(compilers.map((path) => [path.split("/").at(-1), path]))("with %s", (_, compiler) => {
    let errors: string[];
    beforeAll(() => void (errors = runCompiler(compiler, folder).output.split(/\n(?=\S)/)));

    test.each(mistakes)("$title gives its message", ({ file, message }) => {
      const compiled = errors.filter((error) => error.startsWith(`${file}.ts(`)).join("\n");
      const output = compiled || spawnSync(process.execPath, [`${folder}/out/${file}.js`], { encoding: "utf8" }).stderr;
      for (const line of message.split("\n")) expect(output).toMatch(patternOf(line));
    });
  });
}
