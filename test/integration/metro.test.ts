import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, inject, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";

const require = createRequire(import.meta.url);
const tools = `${import.meta.dirname}/node_modules`;
const ENTRIES = ["", "/model", "/macros", "/classes", "/dispatch", "/inspect"].map((path) => `ts-concerns${path}`);

test("Metro, with React Native's configuration, bundles one copy for import and require", async () => {
  const folder = scratchFolder();
  const installed = `${folder}/node_modules/ts-concerns`;
  mkdirSync(installed, { recursive: true });
  run(installed, "tar", "--extract", "--strip-components=1", "--file", inject("tarball"));
  const files = {
    "package.json": "{}",
    "required.js": `module.exports = [${ENTRIES.map((entry) => `require("${entry}")`).join()}];`,
    "main.js": `${ENTRIES.map((entry, index) => `import * as entry${index} from "${entry}";`).join("\n")}
      import required from "./required.js";
      const imported = [${ENTRIES.map((_, index) => `entry${index}`).join()}];
      const isShared = (entry, index) => Object.keys(required[index]).every((name) => entry[name] === required[index][name]);
      const post = new (entry0.mix(required[1].Fields({ title: { default: "a" } }), entry1.Validations))();
      console.log(imported.every(isShared), post.title, post.errors.size);`,
  };
  for (const [path, text] of Object.entries(files)) writeFileSync(`${folder}/${path}`, text);

  const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
  const config = mergeConfig(getDefaultConfig(import.meta.dirname), {
    projectRoot: folder,
    watchFolders: [folder, `${tools}/@babel/runtime`, `${tools}/metro-runtime`],
    resolver: { nodeModulesPaths: [tools], useWatchman: false },
    // The rest of React Native is not installed, and the program needs none of it.
    serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
    transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
    cacheStores: [],
    maxWorkers: 1,
    reporter: { update() {} },
  });
  const { code } = await require("metro").runBuild(config, { entry: "main.js", platform: "ios", minify: false });
  writeFileSync(`${folder}/bundle.js`, code);
  expect(run(folder, process.execPath, "bundle.js")).toBe("true a 0\n");
});
