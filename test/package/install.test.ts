import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { ENTRY_POINTS } from "../docs/entry-points.js";
import { ROOT, scratchFolder } from "../support/folders.js";
import { announcedLines, expectAnnounced, run } from "../support/programs.js";
import { compile } from "../types/compiler.js";

const tools = `${import.meta.dirname}/node_modules`;
const tarball: string = inject("tarball");
const tour = readFileSync(`${ROOT}/docs/examples/tour.ts`, "utf8");

function installAndCompileTour(folder: string, source: string) {
  run(folder, "npm", "install", source);
  writeFileSync(`${folder}/tour.ts`, tour);
  compile({ compiler: `${tools}/ts7`, folder, include: ["tour.ts"] });
  expect(announcedLines(tour)).not.toEqual([]);
}

describe("installed from a tarball", () => {
  const folder = scratchFolder(afterAll);
  beforeAll(() => installAndCompileTour(folder, tarball));

  test.each([
    ["this Node", process.execPath, "out/tour.js"],
    ["Node without code generation", process.execPath, "--disallow-code-generation-from-strings", "out/tour.js"],
    ["Node 24", `${tools}/node24/bin/node`, "out/tour.js"],
    ["Bun", `${tools}/.bin/bun`, "tour.ts"],
    ["Deno", `${tools}/.bin/deno`, "run", "tour.ts"],
  ])("the tour runs on %s", (_, command, ...args) => {
    expectAnnounced(tour, run(folder, command, ...args));
  });

  test("require() gives the same copy as import, for every entry point", () => {
    const script = `for (const entry of ["", "/model", "/dispatch", "/inspect", "/macros", "/classes"]) {
      import("ts-concerns" + entry).then((loaded) => console.log(loaded === require("ts-concerns" + entry)));
    }`;
    writeFileSync(`${folder}/both.cjs`, script);
    expect(run(folder, process.execPath, "both.cjs")).toBe("true\n".repeat(6));
  });

  test("importing the main entry point and the model loads three files, and none for its side effects", () => {
    const stdin = { contents: 'export * from "ts-concerns"; export * from "ts-concerns/model";', resolveDir: folder };
    const { metafile } = buildSync({ stdin, bundle: true, metafile: true, write: false });
    expect(Object.keys(metafile.inputs).filter((path) => path.includes("ts-concerns/dist"))).toHaveLength(3);
    for (const entry of Object.keys(ENTRY_POINTS)) {
      const everything = { contents: `export * from "${entry}";`, resolveDir: folder };
      expect(buildSync({ stdin: everything, bundle: true, write: false }).warnings).toEqual([]);
    }
  });

  test.each(["mjs", "cjs"])("an error in a hook is traced to its concern, through our own source (%s)", (kind) => {
    const load = (entry: string) => (kind === "mjs" ? `await import("${entry}")` : `require("${entry}")`);
    const script = `const { Concern, mix } = ${load("ts-concerns")}; const { Callbacks } = ${load("ts-concerns/model")};
      const Audited = Concern("Audited").dependsOn(Callbacks("save")).included((host) => host.before("svae", () => {}));
      try { mix(Audited); } catch ({ stack }) { console.log(stack); }`;
    writeFileSync(`${folder}/audited.${kind}`, script);
    const flags = ["--enable-source-maps", "--no-experimental-require-module"];
    const stack = run(folder, process.execPath, ...flags, `audited.${kind}`);
    expect(stack).toMatch(
      /src.model.callbacks.callbacks\.ts:\d+[^]*audited\.\wjs:2:[^]*src.compose.plan.hooks\.ts:\d+/,
    );
  });

  const installed = `${folder}/node_modules/ts-concerns`;
  const filesEndingIn = (ending: string) =>
    readdirSync(installed, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(ending))
      .map((file) => `${installed}/${file}`);

  test("its declarations carry what they take from type-fest, which is there for those that were built with 1.0", () => {
    const codeOf = (file) => readFileSync(file, "utf8").replaceAll(/\/\*[^]*?\*\//g, "");
    const imports = filesEndingIn(".d.ts").filter((file) => /["']type-fest["']/.test(codeOf(file)));
    expect(imports).toEqual([]);
    expect(readdirSync(`${folder}/node_modules`)).toContain("type-fest");
    expect(readFileSync(`${installed}/dist/cjs/type-fest.d.ts`, "utf8")).toContain("Permission is hereby granted");
  });

  test("every link of the README and the manual, and every source of a map, is in the package", () => {
    const links = filesEndingIn(".md").flatMap((page) =>
      [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([\w./-]+)/g)].map(
        ([, path]) => `${dirname(page)}/${path}`,
      ),
    );
    const maps = filesEndingIn(".map").map((map) => ({ map, ...JSON.parse(readFileSync(map, "utf8")) }));
    const sources = maps.flatMap(({ map, sources }) => sources.map((source) => `${dirname(map)}/${source}`));
    expect(Math.min(links.length, sources.length)).toBeGreaterThan(100);
    expect([...links, ...sources].filter((path) => !existsSync(path))).toEqual([]);
    expect(maps.filter(({ sourcesContent }) => sourcesContent?.some(Boolean))).toEqual([]);
  });

  test("Concern and mix are at most 9 kB, minified and gzipped", () => {
    const { length } = gzipSync(bundle('export { Concern, mix } from "ts-concerns";'), { level: 9 });
    expect(length).toBeLessThanOrEqual(9000);
  });

  function bundle(contents: string) {
    const stdin = { contents, resolveDir: folder, loader: "ts" } as const;
    return buildSync({ stdin, bundle: true, minify: true, format: "esm", target: "es2022", write: false })
      .outputFiles[0].text;
  }

  test("with visitAs, the visitor example still works once minified", () => {
    const source = readFileSync(`${ROOT}/docs/examples/visitor.ts`, "utf8");
    const minified = bundle(source);
    expect(minified).not.toMatch(/class Add\b/);
    writeFileSync(`${folder}/minified.js`, minified);
    expectAnnounced(source, run(folder, process.execPath, "minified.js"));
  });

  test("an unused concern is shaken out only when it is marked as the manual says", () => {
    const concern = 'Concern("Unused").fields({ count: 0 })';
    const bundles = [concern, `/* @__PURE__ */ (() => ${concern})()`].map((expression) =>
      bundle(`import { Concern } from "ts-concerns"; const Unused = ${expression};`),
    );
    expect(bundles.map((text) => text.includes("Unused"))).toEqual([true, false]);
  });

  test.each([
    [
      '{ Concern, mix } from "ts-concerns"',
      "FIELD_CONFLICT",
      ["Configurable", "NOT_APPLIED", "prepend adds", "UNMIXABLE_CLASS", "SECOND_HOST"],
    ],
    ['{ Callbacks } from "ts-concerns/model"', "UNKNOWN_EVENT", ["isValid", "historyOf"]],
    ['{ declarations } from "ts-concerns/macros"', "declarations().add", ["SHARED_OBJECT", "hiddenState"]],
    ['{ multimethod } from "ts-concerns/dispatch"', "AMBIGUOUS_DISPATCH", ["visitDefault", "dispatchId"]],
  ])("a bundle of %s leaves out what it does not use", (names, used, unused) => {
    const text = bundle(`export ${names};`);
    expect([used, ...unused].filter((word) => text.includes(word))).toEqual([used]);
  });
});

test("installed from a git URL, the tour runs", () => {
  const folder = scratchFolder();
  installAndCompileTour(folder, `git+file://${ROOT}`);
  expectAnnounced(tour, run(folder, process.execPath, "out/tour.js"));
});

test("publint has no complaint", () => {
  expect(run(ROOT, `${tools}/.bin/publint`, "run", tarball, "--strict")).toContain("All good");
});

test("@arethetypeswrong/cli finds no problem", () => {
  expect(run(ROOT, `${tools}/.bin/attw`, tarball)).toContain("ts-concerns/inspect");
});
