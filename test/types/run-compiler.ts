import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";

// Most of a run of TypeScript 5.9 or 6 goes into warming up and parsing its standard library. In this process, each is
// paid once for a file of tests. TypeScript 7 is native, and has no such interface.

const require = createRequire(import.meta.url);
const libraryFiles = new Map<string, unknown>();

function runInProcess(compiler: string, folder: string) {
  const ts = require(compiler);
  const configPath = `${folder}/tsconfig.json`;
  const { config } = ts.readConfigFile(configPath, ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder, undefined, configPath);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (!path.startsWith(`${compiler}/lib/`)) return getSourceFile(path, ...rest);
    if (!libraryFiles.has(path)) libraryFiles.set(path, getSourceFile(path, ...rest));
    return libraryFiles.get(path);
  };
  const program = ts.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
  const found = ts.sortAndDeduplicateDiagnostics([...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics]);
  return { output: ts.formatDiagnostics(found, host) as string, hasFailed: found.length > 0 };
}

/** Compiles the project in a folder, with the `typescript` package in another, and gives what `tsc` would print. */
export function runCompiler(compiler: string, folder: string) {
  if (existsSync(`${compiler}/lib/typescript.js`)) return runInProcess(compiler, folder);
  const command = [`${compiler}/bin/tsc`, "--pretty", "false"];
  const { stdout, stderr, status } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  return { output: stdout + stderr, hasFailed: status !== 0 };
}
