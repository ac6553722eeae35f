import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";

const pending = readdirSync(`${ROOT}/.changeset`).filter((file) => file.endsWith(".md"));

test.skipIf(pending.length === 0)("changeset version gives the next version, with every note in its changelog", () => {
  const folder = scratchFolder();
  for (const path of ["package.json", ".changeset"])
    cpSync(`${ROOT}/${path}`, `${folder}/${path}`, { recursive: true });
  symlinkSync(`${ROOT}/node_modules`, `${folder}/node_modules`);
  run(folder, `${ROOT}/node_modules/.bin/changeset`, "version");

  const versionIn = (root: string) => JSON.parse(readFileSync(`${root}/package.json`, "utf8")).version;
  const changelog = readFileSync(`${folder}/CHANGELOG.md`, "utf8");
  expect(versionIn(folder)).not.toBe(versionIn(ROOT));
  expect(changelog).toContain(`## ${versionIn(folder)}\n`);
  for (const file of pending) {
    const [firstLine] = readFileSync(`${ROOT}/.changeset/${file}`, "utf8").split("---")[2].trim().split("\n");
    expect(changelog).toContain(`- ${firstLine}`);
  }
});
