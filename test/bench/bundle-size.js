import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const IMPORTS = {
  "ts-mixer: `Mixin`": 'export { Mixin } from "ts-mixer";',
  "ts-concerns: `Concern`, `mix`": 'export { Concern, mix } from "../../dist/index.js";',
  "ts-concerns: the whole main entry point": 'export * from "../../dist/index.js";',
};

/** Rows of a name and its size in bytes, minified and gzipped. */
export function bundleSizes() {
  return Object.entries(IMPORTS).map(([name, contents]) => {
    const stdin = { contents, resolveDir: import.meta.dirname };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
    return [name, gzipSync(outputFiles[0].contents, { level: 9 }).length];
  });
}
