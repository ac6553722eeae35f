// Builds dist/: ES modules, and a CommonJS copy in dist/cjs for loaders that cannot require those.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

process.chdir(`${import.meta.dirname}/..`);
const tsc = (...args) =>
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...args], { stdio: "inherit" });

rmSync("dist", { recursive: true, force: true });
tsc("--declaration", "false", "--isolatedDeclarations", "false");
tsc("--module", "commonjs", "--moduleResolution", "bundler", "--verbatimModuleSyntax", "false", "--outDir", "dist/cjs");
writeFileSync("dist/cjs/package.json", JSON.stringify({ type: "commonjs", sideEffects: false }));

// Both kinds of module share one set of declarations, or a program that mixes them would have two types for HALT.
// That set has to be the CommonJS one, which an ES module can import under every setting.
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
for (const { require: commonjs, default: module } of Object.values(exports).filter((entry) => entry.require)) {
  writeFileSync(module.types, `export * from "./${posix.relative(posix.dirname(module.types), commonjs.default)}";\n`);
}
