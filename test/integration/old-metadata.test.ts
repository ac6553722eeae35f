import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";

// reflect-metadata changes the global `Reflect`, so each order of loading needs a process of its own.

const [OLD, NEW] = ["reflect-metadata-0.1", "reflect-metadata"].map((name) =>
  createRequire(import.meta.url).resolve(name),
);
const folder = scratchFolder(afterAll);
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
});

test.each([
  ["0.1 alone", OLD, OLD],
  ["0.1 and then 0.2", OLD, NEW],
  ["0.2 and then 0.1", NEW, OLD],
])("with %s, no class loses its metadata", (_, first, second) => {
  const program = `
    const { mix, Part } = require("ts-concerns");
    const { fromClass } = require("ts-concerns/classes");
    const tagsOf = (klass) => Reflect.getMetadata("tags", klass);
    const set = (klass, ...tags) => (Reflect.defineMetadata("tags", tags, klass), klass);
    const append = (klass, tag) => set(klass, ...(tagsOf(klass) ?? []), tag);
    const attempt = (make) => { try { return tagsOf(make()).join(); } catch (error) { return error.code; } };

    require(${JSON.stringify(first)});
    const [Unrelated, Base] = [set(class {}, "unrelated"), set(class {}, "base")];
    require(${JSON.stringify(second)});
    const part = (...parts) => class extends Part(Base, ...parts).of() {};
    const named = append(part(), "a");
    console.log(JSON.stringify([
      attempt(() => mix(fromClass(set(class {}, "mixed in")))),
      attempt(() => mix(Base, append(part(named), "b"))),
      attempt(() => mix(Base, append(part(), "a"), append(part(), "b"))),
      attempt(() => mix(Base, set(part(), "a"), set(part(), "b"))),
      attempt(() => Unrelated),
    ]));`;
  writeFileSync(`${folder}/program.cjs`, program);
  const results = JSON.parse(run(folder, process.execPath, "program.cjs"));
  expect(results).toEqual(["mixed in", "base,a,b", "HIDDEN_METADATA", "b", "unrelated"]);
});
