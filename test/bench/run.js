// Prints the tables of docs/reference/performance.md. Usage: npm run bench -- [--rounds 5] [--only text] [--smoke] [work…]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { bundleSizes } from "./bundle-size.js";
import { median } from "./median.js";
import { scaled } from "./scale.js";
import { times } from "./support.js";
import { applicationCosts, COMPILERS, elementCosts, typeCosts } from "./type-cost.js";

const WORKS = [
  "request",
  "model",
  "round-trip",
  "assert-valid",
  "long-key",
  "enum",
  "construct",
  "options",
  "part-construct",
  "part-chain",
  "many-parts",
  "from-class",
  "call",
  "chain",
  "instanceof-hit",
  "instanceof-miss",
  "class-state",
  "callbacks",
  "multimethod",
  "visitor",
  "role-call",
  "extend",
  "define",
  "growth",
  "import",
  "bundle",
  "types",
  "application",
  "elements",
];
const NODES = [process.execPath, `${import.meta.dirname}/node_modules/node24/bin/node`];

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: "string", default: "5" },
    only: { type: "string", default: "" },
    smoke: { type: "boolean" },
  },
  allowPositionals: true,
});
if (values.smoke) [process.env.BENCH_SMOKE, values.rounds] = ["1", "1"];
const unknown = positionals.filter((name) => !WORKS.includes(name));
if (unknown.length > 0) throw new Error(`No work is called ${unknown.join(", ")}. Choose from ${WORKS.join(", ")}.`);

const run = (node, ...args) => execFileSync(node, args, { encoding: "utf8" }).trim();
const versions = NODES.map((node) => run(node, "--version"));
const labelOf = (index) => `Node ${Number.parseInt(versions[index].slice(1))}`;
const measureCell = (node, workName, name, size) =>
  JSON.parse(run(node, "--expose-gc", `${import.meta.dirname}/cell.js`, workName, name, JSON.stringify(size)));
const figure = (value) => value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 });

/** A figure, and for every row but the first, its ratio to the first. */
function withRatio(value, baseline, row) {
  const ratio = value / baseline;
  return row === 0 || !baseline
    ? figure(value)
    : `${figure(value)} (${ratio < 10 ? ratio.toFixed(2) : figure(ratio)}x)`;
}

function printTable(header, rows) {
  console.log(
    ["", header, header.map(() => "---"), ...rows].map((cells) => cells && `| ${cells.join(" | ")} |`).join("\n"),
  );
}

async function report(workName) {
  const {
    title,
    contenders,
    measures = { time: "ns" },
    sizes = { "1 class": 1, "20 classes": 20 },
  } = (await import(`./works/${workName}.js`)).default;
  const names = Object.keys(contenders).filter((name, index) => index === 0 || name.includes(values.only));
  const columns = NODES.flatMap((node, index) =>
    Object.entries(sizes).map(([label, size]) => ({
      label: `${labelOf(index)}, ${label}`,
      measure: (name) => measureCell(node, workName, name, size),
      rounds: [],
    })),
  );
  // Every cell takes its turn in each round, so that a slow spell of the machine falls on all of them alike.
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const column of columns) column.rounds.push(names.map(column.measure));
  }
  for (const [which, unit] of Object.values(measures).entries()) {
    const bestOf = ({ rounds }, row) => Math.min(...rounds.map((round) => round[row][which]));
    printTable(
      [`${title}, ${unit}`, ...columns.map(({ label }) => label)],
      names.map((name, row) => [
        name,
        ...columns.map((column) => withRatio(bestOf(column, row), bestOf(column, 0), row)),
      ]),
    );
  }
}

/** One table for each Node, with a row for each operation and a column for each contender. */
async function reportModel(workName) {
  const { title, contenders, operations } = (await import(`./works/${workName}.js`)).default;
  const names = Object.keys(contenders).filter((name, index) => index === 0 || name.includes(values.only));
  for (const [index, node] of NODES.entries()) {
    const rounds = times(Number(values.rounds), () =>
      operations.map((operation) => names.map((name) => measureCell(node, workName, name, operation)[0])),
    );
    const bestOf = (row, column) => Math.min(...rounds.map((round) => round[row][column]));
    printTable(
      [`${title}, ${labelOf(index)}`, ...names],
      operations.map(({ label }, row) => [
        label,
        ...names.map((_, column) => withRatio(bestOf(row, column), bestOf(row, 0), column)),
      ]),
    );
  }
}

function reportGrowth() {
  const rounds = times(Number(values.rounds), () =>
    NODES.map((node) => JSON.parse(run(node, "--expose-gc", `${import.meta.dirname}/growth.js`))),
  );
  printTable(
    ["ten times the work", ...NODES.map((_, index) => labelOf(index))],
    Object.keys(rounds[0][0]).map((name) => [
      name,
      ...NODES.map((_, index) => figure(median(rounds.map((round) => round[index][name])))),
    ]),
  );
}

function reportImport() {
  const imports = {
    "ts-mixer": ["./node_modules/ts-mixer/dist/cjs/index.js"],
    "`ts-concerns` and `ts-concerns/model`": ["../../dist/index.js", "../../dist/model/index.js"],
  };
  // Each takes a few milliseconds, so there are more rounds.
  const rounds = times(4 * Number(values.rounds), () =>
    Object.values(imports).map((entries) =>
      NODES.map((node) => Number(run(node, `${import.meta.dirname}/import-time.js`, ...entries))),
    ),
  );
  const bestOf = (row, column) => Math.min(...rounds.map((round) => round[row][column]));
  printTable(
    ["importing, ms", ...NODES.map((_, index) => labelOf(index))],
    Object.keys(imports).map((name, row) => [
      name,
      ...NODES.map((_, column) => withRatio(bestOf(row, column), bestOf(0, column), row)),
    ]),
  );
}

function reportBundle() {
  const rows = bundleSizes().map(([name, size], row, all) => [name, withRatio(size, all[0][1], row)]);
  printTable(["import, minified and gzipped", "bytes"], rows);
}

function reportTypes() {
  printTable(["check time and instantiations", ...Object.keys(COMPILERS)], typeCosts(Number(values.rounds)));
}

function printCosts(header, costs) {
  printTable(
    header,
    costs.map(([name, ...cells], row) => [
      name,
      ...cells.map((cell, index) => withRatio(cell, costs[0][index + 1], row)),
    ]),
  );
}

function reportApplication() {
  const checks = Object.keys(COMPILERS).map((name) => `check, ${name}`);
  printCosts(
    ["100 classes of 8 parts, ms", ...checks, "completion after an edit"],
    applicationCosts(Number(values.rounds), scaled(30)),
  );
}

function reportElements() {
  const header = ["22 elements", "instantiations", "check, ms", "without skipLibCheck: instantiations", "check, ms"];
  printCosts(header, elementCosts(Number(values.rounds)));
}

const REPORTS = {
  request: reportModel,
  model: reportModel,
  "round-trip": reportModel,
  growth: reportGrowth,
  import: reportImport,
  bundle: reportBundle,
  types: reportTypes,
  application: reportApplication,
  elements: reportElements,
};

console.log(`Node ${versions.join(" and ")} on ${cpus()[0].model}`);
for (const workName of positionals.length > 0 ? positionals : WORKS) await (REPORTS[workName] ?? report)(workName);
