import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { COMPILERS } from "../support/compilers.js";
import { ROOT, scratchFolder } from "../support/folders.js";
import { announcedLines, run } from "../support/programs.js";
import { compile } from "../types/compiler.js";

test.each(COMPILERS)("the manual's SDK is built with declarations, installed and run, with %s", (compiler) => {
  const [library, app] = [scratchFolder(), scratchFolder()];
  cpSync(`${ROOT}/docs/sdk`, library, { recursive: true });
  run(library, "npm", "install", inject("tarball"));
  compile({ compiler, folder: library, include: ["index.ts"] });
  for (const file of readdirSync(`${library}/out`).filter((name) => name.endsWith(".d.ts")))
    expect(readFileSync(`${library}/out/${file}`, "utf8"), file).not.toMatch(/\bany\b/);

  const manifest = { name: "sdk", version: "1.0.0", type: "module", exports: "./index.js" };
  writeFileSync(
    `${library}/out/package.json`,
    JSON.stringify({ ...manifest, peerDependencies: { "ts-concerns": "*" } }),
  );
  run(app, "npm", "install", "--install-links", inject("tarball"), `${library}/out`);
  const main = readFileSync(`${library}/app/main.ts`, "utf8");
  writeFileSync(`${app}/main.ts`, main);
  compile({ compiler, folder: app, include: ["main.ts"] });
  expect(run(app, process.execPath, "out/main.js").trim().split("\n")).toEqual(announcedLines(main));
});
