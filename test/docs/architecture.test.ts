import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesIn, read } from "./programs.js";

// The table in docs/reference/architecture.md, lowest first.
const ROWS = [
  ["support"],
  ["state"],
  ["concern"],
  ["compose"],
  ["model", "dispatch", "inspect", "config", "macros", "classes", "eslint"],
];

const folderOf = (path: string) => path.split("/")[1];
const rowOf = (path: string) => ROWS.findIndex((row) => row.includes(folderOf(path)));
const imports = filesIn("src", ".ts")
  .filter((file) => file !== "src/index.ts")
  .flatMap((file) =>
    [...read(file).matchAll(/ from "(\.[^"]*)"/g)].map(([, path]) => [file, posix.join(posix.dirname(file), path)]),
  );

test("imports point only downward", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(([from, to]) => folderOf(from) !== folderOf(to) && rowOf(from) <= rowOf(to))).toEqual([]);
});

test("the shipped concerns reach compose/ through one file, and fromClass through one more", () => {
  const outside = imports.filter(
    ([from, to]) => folderOf(to) === "compose" && !["compose", "inspect"].includes(folderOf(from)),
  );
  expect(new Set(outside.map(([, to]) => to))).toEqual(new Set(["src/compose/shipped.js", "src/compose/adoption.js"]));
  const adopters = outside.filter(([, to]) => to === "src/compose/adoption.js").map(([from]) => folderOf(from));
  expect(new Set(adopters)).toEqual(new Set(["classes"]));
});

test("they do so among the folders of compose/ too", () => {
  const order = ["plan", "layers", "metadata", "roles", "", "parts"];
  const rankOf = (path: string) => order.indexOf(posix.relative("src/compose", posix.dirname(path)));
  const inside = imports.filter((pair) => pair.every((path) => folderOf(path) === "compose"));
  expect(inside.length).toBeGreaterThan(50);
  expect(inside.filter(([from, to]) => rankOf(to) < 0 || rankOf(from) < rankOf(to))).toEqual([]);
});
