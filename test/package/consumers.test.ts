import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile, copyFixtures, ONE_PROJECT } from "../types/compiler.js";

const store = `${scratchFolder(afterAll)}/node_modules`;
beforeAll(() => {
  run(`${store}/..`, "npm", "install", inject("tarball"));
});

/** Links only the named dependencies into a folder, as pnpm does: theirs stay out of its reach. */
function link(folder: string, dependencies: Record<string, string>) {
  mkdirSync(`${folder}/node_modules`, { recursive: true });
  for (const [name, target] of Object.entries(dependencies)) symlinkSync(target, `${folder}/node_modules/${name}`);
}

const RESOLUTIONS = { nodenext: { module: "nodenext" }, bundler: { module: "esnext", moduleResolution: "bundler" } };
const matrix = ["ts5", "ts6", "ts7"].flatMap((version) =>
  Object.keys(RESOLUTIONS).map((resolution) => [version, resolution]),
);

describe.each(matrix)("%s, %s", (version, resolution) => {
  const compiler = `${import.meta.dirname}/node_modules/${version}`;
  const ours = { "ts-concerns": `${store}/ts-concerns` };
  const published = scratchFolder(afterAll);
  const library = { library: `${published}/node_modules/library` };

  function compileFixtures(
    include: string[],
    dependencies: Record<string, string>,
    options = {},
    folder = scratchFolder(),
  ) {
    link(folder, dependencies);
    copyFixtures(folder, ...new Set(include.map((path) => path.split("/")[0])));
    compile({ compiler, folder, include, options: { ...RESOLUTIONS[resolution], ...options } });
    return folder;
  }

  beforeAll(() => {
    compileFixtures(["library"], ours, {}, published);
    renameSync(`${published}/out/library`, library.library);
    const manifest = { name: "library", type: "module", exports: "./index.js" };
    writeFileSync(`${library.library}/package.json`, JSON.stringify(manifest));
  });

  function declarationsIn(folder: string) {
    const files = readdirSync(folder).filter((file) => file.endsWith(".d.ts"));
    return files.map((file) => readFileSync(`${folder}/${file}`, "utf8")).join("\n");
  }

  test("in one project", () => {
    compileFixtures(ONE_PROJECT, ours, { paths: { library: ["./library/index.ts"] }, noEmit: true });
  });

  test("an application uses the library's declarations", () => {
    const folder = compileFixtures(["application", "rejected"], { ...ours, ...library });
    expect(declarationsIn(`${folder}/out/application`)).toContain("declare class Admin");
  });

  test("an application that does not depend on this package emits declarations", () => {
    const declarations = declarationsIn(`${compileFixtures(["bystander"], library)}/out/bystander`);
    expect(declarations).toContain("declare class Simple");
    expect(declarations).not.toContain("ts-concerns");
  });

  test("isolatedDeclarations", () => {
    compileFixtures(["isolated"], { ...ours, ...library }, { isolatedDeclarations: true });
  });

  test.each(["standard", "legacy"])("%s decorators work in a mixin layer and on the host", (kind) => {
    const folder = compileFixtures([`decorators/${kind}.ts`], ours, { experimentalDecorators: kind === "legacy" });
    expect(run(folder, process.execPath, `out/decorators/${kind}.js`)).toBe("Host hosts\ndefined\nLAYER HOST\n");
  });

  test("a library's declarations name only entry points, hold no `any`, and stay short", () => {
    const declarations = declarationsIn(library.library);
    const modules = [...declarations.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) => name);
    expect(modules.filter((name) => !/^(ts-concerns(\/\w+)?|\.\/\w+\.js)$/.test(name))).toEqual([]);
    // The compiler merges a mixin constructor with its base's only if it is written this way.
    expect(declarations.replaceAll("new (...args: any[])", "")).not.toMatch(/\bany\b/);

    const declarationOf = (name) =>
      new RegExp(`const ${name}: (.*?)>; (?:export|declare)`).exec(`${declarations.replace(/\s+/g, " ")}export`)?.[1];
    expect(declarationOf("Taggable")).toBe("Concern<Fluent & { tags: string[]; }, {}, {}, {}, never");
    expect(declarationOf("Pinned")).toBe("Concern<{ pin(): number; } & PromotedMembers, {}, {}, {}, never");
  });
});
