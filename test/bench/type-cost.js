import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { deepProgram, wideProgram } from "../types/scale.js";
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

/** For each program, its name and then each compiler's check time and instantiation count. */
export function typeCosts(rounds) {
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

  function costOf(compiler) {
    const reports = Array.from({ length: rounds }, () =>
      execFileSync(process.execPath, [compiler, "--extendedDiagnostics"], { cwd, encoding: "utf8" }),
    );
    const read = (label) => median(reports.map((report) => Number(new RegExp(`${label}: +([\\d.]+)`).exec(report)[1])));
    return `${read("Check time").toFixed(2)} s, ${read("Instantiations").toLocaleString("en")}`;
  }

  try {
    return Object.entries(PROGRAMS).map(([name, source]) => {
      writeFileSync(`${cwd}/program.mts`, source);
      return [name, ...Object.values(COMPILERS).map(costOf)];
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
