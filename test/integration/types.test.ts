import { expect, test } from "vitest";
import { ROOT } from "../support/folders.js";
import { run } from "../support/programs.js";

test("the concerns in this folder type-check against the frameworks' own declarations", () => {
  expect(run(import.meta.dirname, process.execPath, `${ROOT}/node_modules/typescript/bin/tsc`)).toBe("");
});
