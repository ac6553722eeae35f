import { cpSync, symlinkSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { COMPILERS } from "../support/compilers.js";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile } from "../types/compiler.js";

test("the concerns in this folder type-check against the frameworks' own declarations", () => {
  expect(run(import.meta.dirname, process.execPath, `${ROOT}/node_modules/typescript/bin/tsc`)).toBe("");
});

test.each(COMPILERS)("the help desk and the Lucid clashes compile against the packed package with %s", (compiler) => {
  const folder = scratchFolder();
  run(folder, "npm", "install", inject("tarball"));
  for (const name of ["help-desk", "rejected"])
    cpSync(`${import.meta.dirname}/${name}`, `${folder}/${name}`, { recursive: true });
  for (const name of ["typeorm", "@adonisjs"]) {
    symlinkSync(`${import.meta.dirname}/node_modules/${name}`, `${folder}/node_modules/${name}`);
  }
  compile({
    compiler,
    folder,
    include: ["help-desk", "rejected"],
    options: { experimentalDecorators: true, skipLibCheck: true },
  });
});
