import "reflect-metadata";
import { readFileSync } from "node:fs";
import { ConcernError, setCodeGeneration } from "ts-concerns";
import { describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../support/folders.js";
import { byExtends, type Form, FORMS, UNDETECTABLE } from "./forms.js";
import { INJECTORS } from "./injectors.js";
import { LANGUAGE } from "./language.js";
import { LIBRARIES } from "./libraries.js";

// Each case is written once, and its class bodies are joined in every form. A cell is the same as under `extends`, a
// ConcernError, or one of the differences that the manual lists.

const CASES = Object.entries({ ...LANGUAGE, ...INJECTORS, ...LIBRARIES });

describe.each(CASES)("%s", (_, { observe, expected, refused, differs }) => {
  test("extends", async () => {
    expect(await observe(byExtends)).toEqual(expected);
  });

  test.each(Object.keys(FORMS) as Form[])("%s", async (form) => {
    const outcome = (async () => observe(FORMS[form]))();
    if (refused?.[form]) {
      await expect(outcome).rejects.toBeInstanceOf(ConcernError);
      await expect(outcome).rejects.toHaveProperty("code", refused[form]);
    } else if (!differs?.[form]) expect(await outcome).toEqual(expected);
    else if ("throws" in differs[form]) await expect(outcome).rejects.toThrow(differs[form].throws);
    else {
      expect(await outcome).toEqual(differs[form].gives);
      expect(differs[form].gives).not.toEqual(expected);
    }
  });
});

test("without code generation, Angular still finds the base's parameters, and Awilix does not", () => {
  setCodeGeneration(false);
  onTestFinished(() => setCodeGeneration(true));
  const titles = ["Angular: the base's injected parameters, beneath fields", "Awilix: the base's parameters, by name"];
  expect(titles.map((title) => INJECTORS[title].observe(FORMS["among fields"]))).toEqual(["/api", undefined]);
});

test.each(Object.values(UNDETECTABLE))("the manual lists: %s", (words) => {
  expect(readFileSync(`${ROOT}/docs/reference/differences.md`, "utf8")).toContain(`| ${words}`);
});
