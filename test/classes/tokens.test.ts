import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { mentions, tokenize } from "../../src/classes/tokens.js";
import { ROOT } from "../support/folders.js";

test.each([
  ["a / this / b", true],
  ["a(b) / this / c", true],
  ["a++ / this / b", true],
  ["a.return / this / b", true],
  ["1. / this / 2", true],
  ["if (a) /this/.test(b)", false],
  ["return /this/", false],
  ["a = /[/]this/", false],
  ["`this ${`${this}`}`", true],
  ["`\\${this} $ {this}`", false],
  ["'\\'this' // this", false],
  ["a.this", false],
  ["[...this]", true],
])("whether %s has this", (source, has) => {
  expect(mentions(tokenize(source)!, "this")).toBe(has);
});

test.each(["{} / this / 1", "await / this / 1", "\\u0074his", "(a", "a]", "'a"])(
  "%s cannot be read with certainty",
  (source) => {
    expect(tokenize(source)).toBeUndefined();
  },
);

test("it agrees with esbuild on where a word is code, in this package's own source, minified or not", () => {
  const files = readdirSync(`${ROOT}/src`, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  const verdicts = files.flatMap((file) =>
    [true, false].map((minify) => {
      const { code } = transformSync(readFileSync(`${ROOT}/src/${file}`, "utf8"), { loader: "ts", minify });
      // Only a real `Reflect` is replaced, and none in a string, a comment or a pattern.
      const isUsed = transformSync(code, { define: { Reflect: "REPLACED" } }).code.includes("REPLACED");
      expect(mentions(tokenize(code)!, "Reflect"), file).toBe(isUsed);
      return isUsed;
    }),
  );
  expect(new Set(verdicts).size).toBe(2);
});
