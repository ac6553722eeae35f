// Builds dist/: ES modules, and a CommonJS copy in dist/cjs for loaders that cannot require those.
// Usage: node scripts/build.js [folder]. With a folder, dist/ is made in there.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import { rolldown } from "rolldown";
import { carryTypeFest } from "./carry-type-fest.js";

const DEFAULT_EXPORT = /^export default /m;

const root = resolve(import.meta.dirname, "..");
const home = resolve(process.argv[2] ?? root);
const entries = Object.values(JSON.parse(readFileSync(`${root}/package.json`, "utf8")).exports).filter(
  (entry) => entry.require,
);
const names = entries.map((entry) => posix.relative("dist", entry.default.default).replace(/\.js$/, ""));

rmSync(`${home}/dist`, { recursive: true, force: true });

// Node spends most of an import on finding files. So each entry point is one file, and all that several of them use is
// one more, which also keeps the package's state in one place.
const bundle = await rolldown({
  cwd: root,
  input: Object.fromEntries(names.map((name) => [name, `${root}/src/${name}.ts`])),
  platform: "neutral",
  // Lets it drop imports that only run a file, about which esbuild would warn users, since ours have no side effects.
  treeshake: { moduleSideEffects: false },
  onwarn({ message }) {
    throw new Error(message);
  },
});
for (const [format, dir] of Object.entries({ esm: "dist", cjs: "dist/cjs" })) {
  await bundle.write({
    format,
    dir: `${home}/${dir}`,
    chunkFileNames: "[name].js",
    codeSplitting: { groups: [{ name: "shared", minShareCount: 2 }] },
    esModule: true,
    minify: false,
    minifyInternalExports: false,
    // The declarations and the source maps have the doc comments.
    comments: { jsdoc: false },
    sourcemap: true,
    // Both sets of maps point at src/, which the package has once.
    sourcemapExcludeSources: true,
  });
}
await bundle.close();
writeFileSync(`${home}/dist/cjs/package.json`, JSON.stringify({ type: "commonjs", sideEffects: false }));

// Both kinds of module share one set of declarations, or a program that mixes them would have two types for HALT.
// That set has to be the CommonJS one, which an ES module can import under every setting.
const tsc = [`${root}/node_modules/typescript/bin/tsc`, "--emitDeclarationOnly", "--outDir", `${home}/dist/cjs`];
execFileSync(process.execPath, tsc, { cwd: root, stdio: "inherit" });
carryTypeFest(`${home}/dist/cjs`);
for (const { require: commonjs, default: module } of entries) {
  const path = posix.relative(posix.dirname(module.types), commonjs.default);
  const declarations = readFileSync(`${home}/${commonjs.types}`, "utf8");
  const hasDefault = DEFAULT_EXPORT.test(declarations);
  writeFileSync(`${home}/${module.types}`, `export ${hasDefault ? "{ default }" : "*"} from "./${path}";\n`);
  // The lint plugin has only a default export. In CommonJS that is `module.exports` itself, as ESLint's configs expect.
  if (hasDefault) writeFileSync(`${home}/${commonjs.types}`, declarations.replace(DEFAULT_EXPORT, "export = "));
}
