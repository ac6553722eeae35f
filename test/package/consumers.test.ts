import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile, copyFixtures, ONE_PROJECT } from "../types/compiler.js";

const store = scratchFolder(afterAll);
beforeAll(() => {
  run(store, "npm", "install", inject("tarball"));
});

/**
 * Lays packages out as pnpm does. Each is kept in a hidden store beside its own dependencies, and only
 * the `direct` ones are within the project's reach.
 */
function install(project: string, direct: string[], library?: string) {
  const homeOf = (name: string) => `${project}/node_modules/.pnpm/${name}/node_modules`;
  cpSync(`${store}/node_modules`, homeOf("ts-concerns"), { recursive: true });
  if (library) {
    cpSync(library, `${homeOf("library")}/library`, { recursive: true });
    symlinkSync(`${homeOf("ts-concerns")}/ts-concerns`, `${homeOf("library")}/ts-concerns`);
  }
  for (const name of direct) symlinkSync(`${homeOf(name)}/${name}`, `${project}/node_modules/${name}`);
}

const RESOLUTIONS = { nodenext: { module: "nodenext" }, bundler: { module: "esnext", moduleResolution: "bundler" } };
const matrix = ["ts5", "ts6", "ts7"].flatMap((version) =>
  Object.keys(RESOLUTIONS).map((resolution) => [version, resolution]),
);

describe.each(matrix)("%s, %s", (version, resolution) => {
  const compiler = `${import.meta.dirname}/node_modules/${version}`;
  const published = scratchFolder(afterAll);
  const library = `${published}/out/library`;

  function compileFixtures(include: string[], direct: string[], options = {}, folder = scratchFolder()) {
    install(folder, direct, direct.includes("library") ? library : undefined);
    copyFixtures(folder, ...new Set(include.map((path) => path.split("/")[0])));
    compile({ compiler, folder, include, options: { ...RESOLUTIONS[resolution], ...options } });
    return folder;
  }

  beforeAll(() => {
    compileFixtures(["library"], ["ts-concerns"], {}, published);
    const manifest = { name: "library", type: "module", exports: "./index.js" };
    writeFileSync(`${library}/package.json`, JSON.stringify(manifest));
  });

  function declarationsIn(folder: string) {
    const files = readdirSync(folder).filter((file) => file.endsWith(".d.ts"));
    return files.map((file) => readFileSync(`${folder}/${file}`, "utf8")).join("\n");
  }

  test("in one project", () => {
    compileFixtures(ONE_PROJECT, ["ts-concerns"], { paths: { library: ["./library/index.ts"] }, noEmit: true });
  });

  test("an application uses the library's declarations", () => {
    const folder = compileFixtures(["application", "rejected"], ["ts-concerns", "library"]);
    expect(declarationsIn(`${folder}/out/application`)).toContain("declare class Admin");
  });

  test("an application that does not depend on this package emits declarations", () => {
    const declarations = declarationsIn(`${compileFixtures(["bystander"], ["library"])}/out/bystander`);
    expect(declarations).toContain("declare class Simple");
    expect(declarations).not.toContain("ts-concerns");
  });

  test("isolatedDeclarations", () => {
    compileFixtures(["isolated"], ["ts-concerns", "library"], { isolatedDeclarations: true });
  });

  test.each(["standard", "legacy"])("%s decorators work in a mixin layer and on the host", (kind) => {
    const folder = compileFixtures([`decorators/${kind}.ts`], ["ts-concerns"], {
      experimentalDecorators: kind === "legacy",
    });
    expect(run(folder, process.execPath, `out/decorators/${kind}.js`)).toBe("Host hosts\ndefined\nLAYER HOST\n");
  });

  test("a library's declarations name only entry points, hold no `any`, and stay short", () => {
    const declarations = declarationsIn(library);
    const modules = [...declarations.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) => name);
    expect(modules.filter((name) => !/^(ts-concerns(\/\w+)?|\.\/[\w-]+\.js)$/.test(name))).toEqual([]);
    // The compiler merges a mixin constructor with its base's only if it is written this way.
    expect(declarations.replaceAll("new (...args: any[])", "")).not.toMatch(/\bany\b/);

    const declarationOf = (name) =>
      new RegExp(`const ${name}: (.*?)>; (?:export|declare)`).exec(`${declarations.replace(/\s+/g, " ")}export`)?.[1];
    expect(declarationOf("Taggable")).toBe("Concern<Fluent & { tags: string[]; }, {}, {}, {}, never");
    expect(declarationOf("Clicked")).toContain(
      "(key: Key) => Concern<{ isUsed(): boolean; use(): void; } & Record<Key, number>, {}, {}, {}, never>",
    );
    expect(declarationOf("Tokened").length).toBeLessThan(400);
    expect(declarationOf("Pinned")).toBe("Concern<{ pin(): number; } & PromotedMembers, {}, {}, {}, never");
  });
});
