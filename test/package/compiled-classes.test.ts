import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile, copyFixtures } from "../types/compiler.js";

const folder = scratchFolder(afterAll);
const compilerOf = (version: string) => `${import.meta.dirname}/node_modules/${version}`;
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
  copyFixtures(folder, "decorators");
});

test.each(["ts5", "ts6", "ts7"])("under %s, a class's metadata has the entries of an included layer", (version) => {
  compile({ compiler: compilerOf(version), folder, include: ["decorators/metadata.ts"] });
  expect(run(folder, process.execPath, "out/decorators/metadata.js")).toBe("true true\n");
});

test("a class that TypeScript compiles to ES5 cannot extend mix", () => {
  writeFileSync(
    `${folder}/old.ts`,
    'import { Concern, mix } from "ts-concerns"; class Old extends mix(Concern("A")) {} new Old();',
  );
  compile({ compiler: compilerOf("ts5"), folder, include: ["old.ts"], options: { target: "es5", skipLibCheck: true } });
  expect(() => run(folder, process.execPath, "out/old.js")).toThrow("cannot be invoked without 'new'");
});
