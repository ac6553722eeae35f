import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { runCompiler } from "../types/run-compiler.js";

// The manual's table of circular forms: the left cell must still fail, and the right one compile.
const page = readFileSync(`${ROOT}/docs/reference/part-of.md`, "utf8");
const rows = [
  ...page
    .slice(page.indexOf("| Circular |"))
    .split("\n\n")[0]
    .matchAll(/^\| `(.*?)` \| `(.*?)`.* \|$/gm),
].map(([, ...cells]) => cells.map((cell) => cell.replaceAll("\\|", "|")));

const programWith = (steps: string) => `import { Concern, mix } from "ts-concerns";
  import { Attributes } from "ts-concerns/model";
  class Model { static table = ""; get label() { return ""; } }
  interface Linking { link(): Ticket }
  const Labelled = Concern("Labelled").instanceMethods({ get title() { return ""; } });
  export const Part = Concern("Part").dependsOn(Labelled).partOf<Ticket>()${steps}.fields({ last: 0 });
  export class Ticket extends mix(Model, Part) { subject = ""; }
  new Ticket().last++;`;

const folder = scratchFolder(afterAll);
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
});

test("the table is there", () => {
  expect(rows.length).toBeGreaterThan(3);
});

describe.each(["ts5", "ts6", "ts7"])("%s", (version) => {
  function errorsOf(steps: string) {
    writeFileSync(`${folder}/ticket.ts`, programWith(steps));
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", target: "es2022" };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ["ticket.ts"] }));
    return runCompiler(`${import.meta.dirname}/node_modules/${version}`, folder).output;
  }

  test.each(rows)("%s", (circular, working) => {
    expect(errorsOf(circular)).toMatch(/TS(2310|2506|7022|7023)/);
    expect(errorsOf(working)).toBe("");
  });
});
