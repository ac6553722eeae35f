import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { runCompiler } from "./run-compiler.js";
import { deepProgram, wideProgram } from "./scale.js";

export interface Project {
  /** The folder of the `typescript` package to compile with. */
  compiler: string;
  folder: string;
  include: string[];
  options?: object;
}

/** Copies fixture folders into a project. `scale` is generated. */
export function copyFixtures(folder: string, ...names: string[]) {
  for (const name of names) {
    mkdirSync(`${folder}/${name}`, { recursive: true });
    if (name !== "scale") cpSync(`${import.meta.dirname}/${name}`, `${folder}/${name}`, { recursive: true });
    else {
      writeFileSync(`${folder}/scale/wide.ts`, wideProgram(100));
      writeFileSync(`${folder}/scale/deep.ts`, deepProgram(50));
    }
  }
}

/** A comment `// @error text` says that the next line must fail, with a message that has this text. */
function expectedErrors(folder: string) {
  return readdirSync(`${folder}/rejected`).flatMap((file) =>
    readFileSync(`${folder}/rejected/${file}`, "utf8")
      .split("\n")
      .flatMap((line, index) => {
        const text = /\/\/ @error (.*)/.exec(line)?.[1];
        return text ? [{ place: `rejected/${file}(${index + 2},`, text }] : [];
      }),
  );
}

/** Compiles a project, and gives the errors that its `rejected` folder does not announce, and those that did not come. */
export function findSurprises({ compiler, folder, include, options }: Project) {
  const { compilerOptions } = JSON.parse(readFileSync(`${import.meta.dirname}/options.json`, "utf8"));
  const config = { compilerOptions: { ...compilerOptions, rootDir: ".", outDir: "out", ...options }, include };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  const { output, hasFailed } = runCompiler(compiler, folder);

  const errors = output.split(/\n(?=\S)/).filter((error) => error.trim());
  const expected = include.includes("rejected") ? expectedErrors(folder) : [];
  const matches = (error, { place, text }) => error.startsWith(place) && error.includes(text);
  return {
    unexpected: errors.filter((error) => !expected.some((each) => matches(error, each))),
    missing: expected.filter((each) => !errors.some((error) => matches(error, each))),
    hasWrongExit: hasFailed !== expected.length > 0,
  };
}

/** Compiles a project, and asserts that its errors are exactly those that its `rejected` folder announces. */
export function compile(project: Project) {
  expect(findSurprises(project)).toEqual({ unexpected: [], missing: [], hasWrongExit: false });
}

export const ONE_PROJECT = ["library", "application", "rejected", "scale"];
