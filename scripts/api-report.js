// Writes a report of each entry point's public declarations into api/, so that a changed type shows in a diff.
// Usage: node scripts/api-report.js [--check]. With --check it writes nothing, and fails if a report is out of date.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { posix, resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const root = resolve(import.meta.dirname, "..");
const isCheck = process.argv.includes("--check");
const { name, exports } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
const entries = Object.entries(exports).filter(([, entry]) => entry.require);
const scratch = mkdtempSync(`${tmpdir()}/api-report-`);

function configFor(subpath, declarations) {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: `${root}/package.json`,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: { compilerOptions: { module: "nodenext", target: "esnext", strict: true, types: [] } },
      },
      apiReport: {
        enabled: true,
        reportFileName: posix.join(name, subpath).replace("/", "-"),
        reportFolder: `${root}/api`,
        reportTempFolder: scratch,
        // A helper type that is not exported still decides what compiles.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
}

try {
  for (const [subpath, entry] of entries) {
    const config = configFor(subpath, resolve(root, entry.require.types));
    const { succeeded } = Extractor.invoke(config, { localBuild: !isCheck, printApiReportDiff: isCheck });
    if (succeeded) continue;
    console.error(`The report for ${posix.join(name, subpath)} failed. If it is out of date, run "npm run api".`);
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
