import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");

/** An empty ES module package outside the checkout. It is removed after the test, or when `cleanUp` says. */
export function scratchFolder(cleanUp: (remove: () => void) => void = onTestFinished): string {
  const folder = realpathSync(mkdtempSync(`${tmpdir()}/ts-concerns-`));
  writeFileSync(`${folder}/package.json`, '{ "type": "module", "private": true }');
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
