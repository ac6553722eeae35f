import { cpSync, symlinkSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { COMPILERS } from "../support/compilers.js";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile } from "../types/compiler.js";
import { attributes, fields, Plain, singles } from "./schemas/libraries.js";

test("schemas from Zod, Valibot, ArkType and Effect cast and validate", () => {
  expect(fields).toEqual([1, 2, 3, 4]);
  expect(singles).toEqual([1, 2, 3, 4]);
  expect(attributes).toEqual([1, 2, 3, 4]);
  const record = new Plain().assign({ effect: "1.5" });
  expect([record.isValid(), Object.keys(record.errors.toJSON())]).toEqual([false, ["email", "effect"]]);
});

test.each(COMPILERS)("their input and output types are inferred from the packed package by %s", (compiler) => {
  const folder = scratchFolder();
  run(folder, "npm", "install", inject("tarball"));
  cpSync(`${import.meta.dirname}/schemas`, `${folder}/schemas`, { recursive: true });
  const homes = { zod: ROOT, valibot: ROOT, arktype: import.meta.dirname, effect: import.meta.dirname };
  for (const [name, home] of Object.entries(homes)) {
    symlinkSync(`${home}/node_modules/${name}`, `${folder}/node_modules/${name}`);
  }
  compile({ compiler, folder, include: ["schemas"], options: { skipLibCheck: true } });
});
