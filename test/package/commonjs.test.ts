import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile, copyFixtures } from "../types/compiler.js";

const tools = `${import.meta.dirname}/node_modules`;
const ENTRIES = ["ts-concerns", "ts-concerns/model", "ts-concerns/dispatch", "ts-concerns/inspect"];

const store = scratchFolder(afterAll);
beforeAll(() => {
  run(store, "npm", "install", inject("tarball"));
});

function commonJsProject(files: Record<string, string> = {}) {
  const folder = scratchFolder();
  cpSync(`${store}/node_modules`, `${folder}/node_modules`, { recursive: true });
  for (const [path, text] of Object.entries({ "package.json": "{}", ...files }))
    writeFileSync(`${folder}/${path}`, text);
  return folder;
}

test.each([
  ["ts5", "commonjs"],
  ["ts5", "node16"],
  ["ts6", "commonjs"],
  ["ts6", "node16"],
  ["ts7", "commonjs"],
  ["ts7", "node16"],
])("%s checks a CommonJS project under module: %s, and its declarations name only entry points", (version, module) => {
  const folder = commonJsProject();
  const include = ["library", "application", "rejected"];
  copyFixtures(folder, ...include);
  compile({
    compiler: `${tools}/${version}`,
    folder,
    include,
    options: { module, paths: { library: ["./library/index.ts"] } },
  });
  const declarations = readdirSync(`${folder}/out/library`).filter((file) => file.endsWith(".d.ts"));
  const text = declarations.map((file) => readFileSync(`${folder}/out/library/${file}`, "utf8")).join("\n");
  expect(new Set(text.match(/"[^"\n]*ts-concerns[^"]*"/g))).toEqual(
    new Set([...ENTRIES.slice(0, 3), "ts-concerns/classes"].map((entry) => `"${entry}"`)),
  );
});

test("a CommonJS file and an ES module agree on the type of HALT", () => {
  const folder = commonJsProject({
    "halts.cts": 'export { HALT as halt } from "ts-concerns/model";',
    "main.mts":
      'import { HALT } from "ts-concerns/model"; import { halt } from "./halts.cjs"; export const same: typeof HALT = halt;',
  });
  compile({ compiler: `${tools}/ts5`, folder, include: ["*.cts", "*.mts"], options: { module: "node16" } });
});

const SUITE = `
  class User extends mix(Attributes({ name: { default: "" } }), Validations, Dirty, Visitable) {}
  test("a model works, and its records compare by value", () => {
    const [ada, bo] = ["Ada", "Bo"].map((name) => new User().assign({ name }));
    ada.errors.add("base", "is wrong");
    expect(ada).not.toEqual(bo);
    expect(ada).toStrictEqual(bo.assign({ name: "Ada" }));
    expect([ada.isValid(), ada.changes, conflicts(User)]).toEqual([true, { name: ["", "Ada"] }, []]);
    expect(mix(Configurable({ page: JSON.parse('{"size":1}') })).config).toEqual({ page: { size: 1 } });
  });`;
const NAMES = ["Configurable, mix", "Attributes, Dirty, Validations", "Visitable", "conflicts"];

function runJest(folder: string, ...args: string[]) {
  return JSON.parse(run(folder, process.execPath, `${tools}/jest/bin/jest.js`, "--json", "--no-cache", ...args));
}

test("Jest loads every entry point with no configuration", () => {
  const requires = ENTRIES.map((entry, index) => `const { ${NAMES[index]} } = require("${entry}");`);
  expect(runJest(commonJsProject({ "user.test.js": requires.join("\n") + SUITE })).numPassedTests).toBe(1);
});

test("Jest gets CommonJS under the export conditions of React Native's preset", () => {
  const requires = ENTRIES.map((entry, index) => `const { ${NAMES[index]} } = require("${entry}");`);
  const config = { testEnvironmentOptions: { customExportConditions: ["require", "react-native"] } };
  const folder = commonJsProject({
    "user.test.js": requires.join("\n") + SUITE,
    "jest.config.json": JSON.stringify(config),
  });
  expect(runJest(folder).numPassedTests).toBe(1);
});

test("Jest's spies leave a record working, and its matchers take Fields for plain fields", () => {
  const suite = `
    const { mix } = require("ts-concerns");
    const { Attributes, Dirty, Fields } = require("ts-concerns/model");
    test("a restored spy", () => {
      const post = new (mix(Attributes({ title: { default: "a" } }), Dirty))();
      const spy = jest.spyOn(post, "title", "get").mockReturnValue("b");
      expect(post.toJSON()).toEqual({ title: "b" });
      spy.mockRestore();
      expect([post.assign({ title: "c" }).toJSON(), post.changes]).toEqual([{ title: "c" }, { title: ["a", "c"] }]);
    });
    test("matchers", () => {
      const user = new (mix(Fields({ name: { default: "" }, at: { default: () => new Date() } })))().assign({ name: "Ada" });
      expect(user).toEqual({ name: "Ada", at: expect.any(Date) });
      expect(user).not.toMatchObject({ name: "" });
      expect(user).toMatchSnapshot({ at: expect.any(Date) });
    });`;
  const folder = commonJsProject({ "user.test.js": suite });
  expect(runJest(folder, "--ci=false").numPassedTests).toBe(2);
  expect(readFileSync(`${folder}/__snapshots__/user.test.js.snap`, "utf8")).toMatch(/"at": Any<Date>,\s+"name": "Ada"/);
});

test("ts-jest loads and type-checks them", () => {
  const imports = ENTRIES.map((entry, index) => `import { ${NAMES[index]} } from "${entry}";`);
  const folder = commonJsProject({
    "user.test.ts": `${imports.join("\n")}${SUITE}\n// @ts-expect-error\nnew User().madeUp;`,
    "tsconfig.json": JSON.stringify({ compilerOptions: { module: "commonjs", target: "es2022", strict: true } }),
    "jest.config.json": JSON.stringify({ transform: { "\\.ts$": [`${tools}/ts-jest`, { compiler: `${tools}/ts5` }] } }),
  });
  symlinkSync(`${tools}/@types`, `${folder}/node_modules/@types`);
  expect(runJest(folder).numPassedTests).toBe(1);
});

const BOTH_WAYS = {
  "required.cjs": `module.exports = [${ENTRIES.map((entry) => `require("${entry}")`).join()}];`,
  "main.mjs": `${ENTRIES.map((entry, index) => `import * as entry${index} from "${entry}";`).join("\n")}
    import required from "./required.cjs";
    const imported = [entry0, entry1, entry2, entry3];
    console.log(imported.map((entry, index) => Object.keys(entry).every((name) => entry[name] === required[index][name])).join());`,
};

test.each(["browser", "node"] as const)("esbuild bundles one copy for require and import, for %s", (platform) => {
  const folder = commonJsProject(BOTH_WAYS);
  buildSync({
    entryPoints: [`${folder}/main.mjs`],
    bundle: true,
    platform,
    format: "esm",
    outfile: `${folder}/bundle.mjs`,
  });
  expect(run(folder, process.execPath, "bundle.mjs")).toBe("true,true,true,true\n");
});

test("Vite bundles one copy, with no warning", () => {
  const config = { build: { lib: { entry: "main.mjs", formats: ["es"], fileName: "bundle" } } };
  const folder = commonJsProject({ ...BOTH_WAYS, "vite.config.mjs": `export default ${JSON.stringify(config)}` });
  const { status, stderr } = spawnSync(process.execPath, [`${tools}/vite/bin/vite.js`, "build"], { cwd: folder });
  expect([status, String(stderr)]).toEqual([0, ""]);
  expect(run(folder, process.execPath, "dist/bundle.mjs")).toBe("true,true,true,true\n");
});

test("Node 24 loads one copy, and a Node that cannot require ES modules loads the other", () => {
  const folder = commonJsProject(BOTH_WAYS);
  expect(run(folder, `${tools}/node24/bin/node`, "main.mjs")).toBe("true,true,true,true\n");
  expect(run(folder, process.execPath, "--no-experimental-require-module", "main.mjs")).toBe(
    "false,false,false,false\n",
  );
});
