import { expect, inject, test } from "vitest";
import { ROOT } from "../support/folders.js";
import { run } from "../support/programs.js";

const files = run(ROOT, "tar", "--list", "--file", inject("tarball"))
  .trim()
  .split("\n")
  .map((path) => path.replace("package/", ""));

test("the tarball has no folder but dist, docs and src, and so nothing of site/", () => {
  const folders = new Set(files.filter((file) => file.includes("/")).map((file) => file.split("/")[0]));
  expect([...folders].sort()).toEqual(["dist", "docs", "src"]);
});

test("its docs folder has the manual and its programs, and nothing that a build of the site has left there", () => {
  const docs = files.filter((file) => file.startsWith("docs/"));
  // Each name starts with a letter and has no second ending, which rules out .vitepress/ and a page such as tour.ts.md.
  const manualFile = /^docs(\/[a-z][\w-]*)*\/([a-z][\w-]*(\.md|\.ts|\.test\.ts)|tsconfig\.json)$/;
  expect(docs).toContain("docs/index.md");
  expect(docs.filter((file) => !manualFile.test(file))).toEqual([]);
});
