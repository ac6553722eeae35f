import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";

const versionIn = (root: string) => JSON.parse(readFileSync(`${root}/package.json`, "utf8")).version;

test("changeset version gives the next version, with every note in its changelog", () => {
  const folder = scratchFolder();
  for (const path of ["package.json", "CHANGELOG.md", ".changeset"])
    cpSync(`${ROOT}/${path}`, `${folder}/${path}`, { recursive: true });
  symlinkSync(`${ROOT}/node_modules`, `${folder}/node_modules`);
  // Just after a release there is none.
  writeFileSync(`${folder}/.changeset/trial.md`, '---\n"ts-concerns": patch\n---\n\nA trial.\n');
  const firstLines = readdirSync(`${folder}/.changeset`)
    .filter((file) => file.endsWith(".md"))
    .map((file) => readFileSync(`${folder}/.changeset/${file}`, "utf8").split("---")[2].trim().split("\n")[0]);
  run(folder, `${ROOT}/node_modules/.bin/changeset`, "version");

  const changelog = readFileSync(`${folder}/CHANGELOG.md`, "utf8");
  expect(versionIn(folder)).not.toBe(versionIn(ROOT));
  for (const root of [folder, ROOT]) expect(changelog).toContain(`## ${versionIn(root)}\n`);
  for (const line of firstLines) expect(changelog).toContain(`- ${line}`);
});
