// Prints the milliseconds that TypeScript 5.9's language service takes to complete `this.` after an edit.
import { existsSync, readFileSync } from "node:fs";
import ts from "ts5";
import { applicationIn, STYLES } from "./application.js";

const [style, edits] = process.argv.slice(2);
const file = `${process.cwd()}/program.mts`;
const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(readFileSync("tsconfig.json", "utf8")).compilerOptions,
  ".",
);
const position = applicationIn(STYLES[style], "").length;
let edit = 0;

// An editor reads each file once, and has the edited one in memory.
const snapshots = new Map();
function snapshotOf(path) {
  if (path === file) return ts.ScriptSnapshot.fromString(applicationIn(STYLES[style], `own + ${edit}; } }`));
  if (!snapshots.has(path) && existsSync(path))
    snapshots.set(path, ts.ScriptSnapshot.fromString(readFileSync(path, "utf8")));
  return snapshots.get(path);
}

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (path) => String(path === file ? edit : 0),
  getScriptSnapshot: snapshotOf,
});

let fastest = Infinity;
for (; edit < Number(edits); edit++) {
  const start = performance.now();
  const { entries } = service.getCompletionsAtPosition(file, position, {});
  fastest = Math.min(fastest, performance.now() - start);
  if (entries.filter(({ name }) => name.startsWith("read")).length < 8)
    throw new Error(`${style} gave too few members`);
}
console.log(fastest);
