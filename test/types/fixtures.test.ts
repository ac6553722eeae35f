import { readdirSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { copyFixtures, findSurprises, ONE_PROJECT } from "./compiler.js";

// The quick check, on the source. test/package repeats it on the packed package, with every supported compiler.
// The fixtures share one run of the compiler, and each is a test of its own.

const folder = scratchFolder(afterAll);
copyFixtures(folder, ...ONE_PROJECT);
const fixtures = ONE_PROJECT.flatMap((name) => readdirSync(`${folder}/${name}`).map((file) => `${name}/${file}`));
let surprises: ReturnType<typeof findSurprises>;

beforeAll(() => {
  const paths = {
    library: ["./library/index.ts"],
    "ts-concerns": [`${ROOT}/src/index.ts`],
    "ts-concerns/*": [`${ROOT}/src/*/index.ts`],
  };
  surprises = findSurprises({
    compiler: `${ROOT}/node_modules/typescript`,
    folder,
    include: ONE_PROJECT,
    options: { paths, rootDir: "/", noEmit: true, declaration: false, skipLibCheck: true },
  });
}, 120_000);

const isAbout = (fixture: string, text: string) => text.startsWith(`${fixture}(`);

test.each(fixtures)("%s gives the errors that it announces, and no others", (fixture) => {
  expect({
    unexpected: surprises.unexpected.filter((error) => isAbout(fixture, error)),
    missing: surprises.missing.filter(({ place }) => isAbout(fixture, place)),
  }).toEqual({ unexpected: [], missing: [] });
});

test("the compiler reports nothing outside the fixtures, and exits as those errors call for", () => {
  const others = surprises.unexpected.filter((error) => !fixtures.some((fixture) => isAbout(fixture, error)));
  expect([others, surprises.hasWrongExit]).toEqual([[], false]);
});
