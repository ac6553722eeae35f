import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { configInManual, eslint, oxlint } from "../eslint/linters.js";
import { examples, testRules } from "../eslint/suite.js";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile } from "../types/compiler.js";

const tools = `${import.meta.dirname}/node_modules`;
const node24 = `${tools}/node24/bin/node`;

const folder = scratchFolder(afterAll);
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
  for (const name of ["eslint", "eslint9", "typescript-eslint"])
    symlinkSync(`${tools}/${name}`, `${folder}/node_modules/${name}`);
});

describe.each([
  ["ESLint 9", eslint(process.execPath, `${tools}/eslint9`)],
  ["ESLint 10", eslint(node24, `${tools}/eslint`)],
  ["oxlint", oxlint],
])("%s, set up as the manual says", (_, linter) => testRules(linter, folder));

test("a CommonJS config can require the plugin, and register it again, with ESLint's own parser", () => {
  writeFileSync(
    `${folder}/commonjs.config.cjs`,
    `const concerns = require("ts-concerns/eslint");
    module.exports = [concerns.configs.recommended, { plugins: { "ts-concerns": concerns } }];`,
  );
  const code = examples.find(({ rule }) => rule === "call-parent")!.wrong.replace(".requires<Model>()", "");
  const [{ reports }] = eslint(
    process.execPath,
    `${tools}/eslint9`,
    "commonjs.config.cjs",
  )(folder, [{ code, extension: "js" }]);
  expect(reports).toMatchObject([{ rule: "call-parent", text: "parent.save()" }]);
});

test.each(["ts5", "ts7"])(
  "%s accepts it in a typed config, for both versions of ESLint and both kinds of module",
  (compiler) => {
    const uses = (version: string) => `
    import type { ESLint, Linter } from "${version}";
    import { defineConfig } from "${version}/config";
    export const plugin: ESLint.Plugin = concerns;
    export const config: Linter.Config = concerns.configs.recommended;
    export const defined: Linter.Config[] = defineConfig({ plugins: { "ts-concerns": concerns }, extends: [config] });
    export const inferred = [concerns.configs.recommended, concerns];
    // @ts-expect-error
    concerns.configs.missing;`;
    for (const version of ["eslint9", "eslint"]) {
      writeFileSync(`${folder}/${version}.typed.mts`, `import concerns from "ts-concerns/eslint";${uses(version)}`);
      writeFileSync(
        `${folder}/${version}.typed.cts`,
        `import concerns = require("ts-concerns/eslint");${uses(version)}`,
      );
    }
    writeFileSync(
      `${folder}/manual.typed.mts`,
      configInManual("eslint.config.mjs").replace("export default", "const config ="),
    );
    compile({ compiler: `${tools}/${compiler}`, folder, include: ["*.typed.*"], options: { skipLibCheck: true } });
  },
);

test.each(["dist", "dist/cjs"])(
  "in %s, the plugin is one file, which loads no other and which no other loads",
  (path) => {
    const dist = `${folder}/node_modules/ts-concerns/${path}`;
    const files = readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((file) =>
      /^(?!cjs).*\.js$/.test(file),
    );
    const sourcesOf = (file): string[] => JSON.parse(readFileSync(`${dist}/${file}.map`, "utf8")).sources;
    expect(files).toContain("shared.js");
    expect(sourcesOf("eslint/index.js").filter((source) => !source.includes("src/eslint/"))).toEqual([]);
    expect(readFileSync(`${dist}/eslint/index.js`, "utf8")).not.toMatch(/["']\.\.?\//);
    const others = files.filter((file) => file !== "eslint/index.js");
    expect(others.filter((file) => readFileSync(`${dist}/${file}`, "utf8").includes("eslint/"))).toEqual([]);
  },
);
