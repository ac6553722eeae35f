import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { deepProgram, wideProgram } from "../types/scale.js";
import { applicationIn, STYLES } from "./application.js";
import { ELEMENTS } from "./elements.js";
import { median } from "./median.js";

const ROOT = `${import.meta.dirname}/../..`;

export const COMPILERS = {
  "TypeScript 5.9": `${import.meta.dirname}/node_modules/ts5/bin/tsc`,
  "TypeScript 7": `${ROOT}/node_modules/typescript/bin/tsc`,
};

const PROGRAMS = {
  "10 concerns in one `mix`": wideProgram(10),
  "100 concerns in one `mix`": wideProgram(100),
  "a chain of 50 dependencies": deepProgram(50),
};

/** Runs `work` in a project that has the built package. It gets a function that writes the project's one file. */
function inProject(work) {
  const cwd = mkdtempSync(`${tmpdir()}/ts-concerns-`);
  const paths = { "ts-concerns": [`${ROOT}/dist/index.d.ts`] };
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    paths,
  };
  writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  try {
    return work((source, ...args) => {
      writeFileSync(`${cwd}/program.mts`, source);
      return execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const read = (report, label) => Number(new RegExp(`${label}: +([\\d.]+)`).exec(report)[1]);

/** For each program, its name and then each compiler's check time and instantiation count. */
export function typeCosts(rounds) {
  return inProject((run) =>
    Object.entries(PROGRAMS).map(([name, source]) => [
      name,
      ...Object.values(COMPILERS).map((compiler) => {
        const reports = Array.from({ length: rounds }, () => run(source, compiler, "--extendedDiagnostics"));
        const seconds = median(reports.map((report) => read(report, "Check time")));
        return `${seconds.toFixed(2)} s, ${read(reports[0], "Instantiations").toLocaleString("en")}`;
      }),
    ]),
  );
}

/** Rows of a name and the least figure of each column, over all rounds. */
const fastest = (names, rounds) =>
  names.map((name, row) => [
    name,
    ...rounds[0][row].map((_, column) => Math.min(...rounds.map((round) => round[row][column]))),
  ]);

/** For each style of the application, the fastest milliseconds of each compiler's check, and of a completion. */
export function applicationCosts(rounds, edits) {
  return inProject((run) => {
    const all = Array.from({ length: rounds }, () =>
      Object.entries(STYLES).map(([name, style]) => [
        ...Object.values(COMPILERS).map(
          (compiler) => 1000 * read(run(applicationIn(style), compiler, "--extendedDiagnostics"), "Check time"),
        ),
        Number(run("", `${import.meta.dirname}/completion.js`, name, edits)),
      ]),
    );
    return fastest(Object.keys(STYLES), all);
  });
}

/** For each style of the elements, the instantiations and fastest milliseconds on 5.9, with `skipLibCheck` and without. */
export function elementCosts(rounds) {
  return inProject((run) => {
    const check = (source, skips) =>
      run(source, COMPILERS["TypeScript 5.9"], "--extendedDiagnostics", "--skipLibCheck", skips);
    const all = Array.from({ length: rounds }, () =>
      ELEMENTS.map(([, source]) =>
        ["true", "false"]
          .map((skips) => check(source, skips))
          .flatMap((report) => [read(report, "Instantiations"), 1000 * read(report, "Check time")]),
      ),
    );
    return fastest(
      ELEMENTS.map(([name]) => name),
      all,
    );
  });
}
