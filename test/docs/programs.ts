import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { expectAnnounced, run } from "../support/programs.js";
import { compile } from "../types/compiler.js";

export interface Program {
  title: string;
  source: string;
}

export const read = (path: string) => readFileSync(`${ROOT}/${path}`, "utf8");

export function filesIn(folder: string, ending: string): string[] {
  const files = readdirSync(`${ROOT}/${folder}`, { recursive: true, encoding: "utf8" });
  return files.filter((file) => file.endsWith(ending)).map((file) => `${folder}/${file}`);
}

export function blocksOf(page: string): Program[] {
  return [...read(page).matchAll(/^```ts\n([^]*?)^```$/gm)].map(([, source], index) => ({
    title: `${page}, block ${index + 1}`,
    source,
  }));
}

export interface Setup {
  /** The folders of the `typescript` packages to compile with. The programs run as the last one compiles them. */
  compilers?: string[];
  /** The packed package. Without one, the source is built in its place. */
  tarball?: string;
  options?: object;
}

export const OUR_COMPILER = `${ROOT}/node_modules/typescript`;

/** Gives a folder the package, and links to these other packages. */
export function installInto(folder: string, dependencies: string[], tarball?: string) {
  const installed = `${folder}/node_modules/ts-concerns`;
  mkdirSync(installed, { recursive: true });
  if (tarball) run(installed, "tar", "--extract", "--strip-components=1", "--file", tarball);
  else {
    run(ROOT, process.execPath, "scripts/build.js", installed);
    cpSync(`${ROOT}/package.json`, `${installed}/package.json`);
  }
  mkdirSync(`${folder}/node_modules/@types`);
  for (const path of ["node_modules/@types/node", ...dependencies]) {
    symlinkSync(`${ROOT}/${path}`, `${folder}/node_modules/${path.split("node_modules/").at(-1)}`);
  }
}

/** Compiles programs strictly, runs each, and checks the output that it announces. */
export function testPrograms(
  programs: Program[],
  dependencies: string[],
  { compilers = [OUR_COMPILER], tarball, options }: Setup = {},
) {
  const folder = scratchFolder(afterAll);

  beforeAll(() => {
    expect(programs).not.toEqual([]);
    installInto(folder, dependencies, tarball);
    mkdirSync(`${folder}/programs`);
    for (const program of programs) writeFileSync(`${folder}/${fileOf(program)}.ts`, `${program.source}\nexport {};`);
    for (const compiler of compilers) {
      compile({
        compiler,
        folder,
        include: ["programs"],
        options: { types: ["node"], skipLibCheck: true, ...options },
      });
    }
  }, 600_000);

  test.each(programs)("$title", (program) => {
    expectAnnounced(program.source, run(folder, process.execPath, `out/${fileOf(program)}.js`));
  });
}

function fileOf({ title }: Program): string {
  return `programs/${title.replaceAll(/\W+/g, "-")}`;
}
