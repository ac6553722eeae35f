import { expect, test } from "vitest";
import { blocksOf, filesIn, read } from "../docs/programs.js";
import { scratchFolder } from "../support/folders.js";
import { installFromSource, oxlint } from "./linters.js";

const IMPORTS = {
  Concern: "ts-concerns",
  Part: "ts-concerns",
  Attributes: "ts-concerns/model",
  Fields: "ts-concerns/model",
};

/** A block may continue the one before it, and so lack the imports by which the rules know our names. */
function withImports(block: string): string {
  const missing = Object.entries(IMPORTS).filter(([name]) => !new RegExp(`import [^;]*\\b${name}\\b`).test(block));
  return missing.map(([name, entry]) => `import { ${name} } from "${entry}";\n`).join("") + block;
}

const docs = (ending: string) => filesIn("docs", ending).filter((path) => !path.includes("node_modules"));

test("the plugin reports nothing in the docs, but for the blocks that are marked as wrong", () => {
  const blocks = ["README.md", ...docs(".md")]
    .flatMap(blocksOf)
    .filter(({ source }) => !source.startsWith("// Wrong"))
    .map(({ title, source }) => ({ title, code: withImports(source) }));
  const files = docs(".ts").map((title) => ({ title, code: read(title) }));
  expect(Math.min(blocks.length, files.length)).toBeGreaterThan(30);

  // It has no import either, so its report shows that such blocks are really checked.
  const control = {
    title: "the control",
    code: withImports('Concern("A").instanceMethods({ a() { return this; } });'),
  };
  const sources = [...blocks, ...files, control];
  const folder = scratchFolder();
  installFromSource(folder);
  const found = oxlint(folder, sources).flatMap(({ reports }, index) =>
    reports.map(({ rule, text, message }) => `${sources[index].title}: ${rule ?? message} at ${text}`),
  );
  expect(found).toEqual(["the control: type-returned-this at this"]);
});
