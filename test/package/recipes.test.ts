import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { COMPILERS } from "../support/compilers.js";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile } from "../types/compiler.js";

const folder = scratchFolder(afterAll);
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
  for (const name of ["@types", "zod"]) symlinkSync(`${ROOT}/node_modules/${name}`, `${folder}/node_modules/${name}`);
  cpSync(`${ROOT}/docs/examples`, `${folder}/examples`, { recursive: true });
  cpSync(`${ROOT}/test/macros/copied-enum.ts`, `${folder}/examples/copied-enum.ts`);
  cpSync(`${ROOT}/test/types/plugins`, `${folder}/plugins`, { recursive: true });
});

test.each(COMPILERS)(
  "the recipes can be published, and keep their types through the declarations of %s",
  (compiler) => {
    compile({ compiler, folder, include: ["examples"], options: { types: ["node"], skipLibCheck: true } });
    for (const file of readdirSync(`${folder}/out/examples`).filter((name) => name.endsWith(".d.ts"))) {
      expect(readFileSync(`${folder}/out/examples/${file}`, "utf8"), file).not.toMatch(/\bany\b/);
    }
    compile({
      compiler,
      folder,
      include: ["plugins"],
      options: { noEmit: true, paths: { "recipes/*": ["./out/examples/*.d.ts"] } },
    });
  },
);
