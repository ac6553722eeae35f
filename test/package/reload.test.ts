import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";

const folder = scratchFolder(afterAll);
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
});

const IMPORTS = `import { mix } from "ts-concerns"; import { Fields } from "ts-concerns/model"; import { Model, Shared } from "./shared.js";\n`;
const model = (name: string, body: string) =>
  `export class ${name} extends mix(Model, Fields({ body: { default: "${body}" } }), Shared) {}\n`;

const LOADERS = {
  Node: "let edits = 0; const load = (file) => import(`./${file}?t=${edits}`); const edited = () => edits++; const close = () => {};",
  Vite: `import { createServer } from ${JSON.stringify(`${import.meta.dirname}/node_modules/vite/dist/node/index.js`)};
    const server = await createServer({ server: { middlewareMode: true, ws: false, watch: null }, logLevel: "silent" });
    const load = (file) => server.ssrLoadModule("/" + file);
    const edited = (file) => server.moduleGraph.onFileChange(import.meta.dirname + "/" + file);
    const close = () => server.close();`,
};

function outputOf(loader: string, steps: string) {
  const files = {
    "shared.js":
      'import { Part } from "ts-concerns"; export class Model {} export class Shared extends Part(Model).of() {}',
    "page.js": IMPORTS + model("Page", "page"),
    "section.js": IMPORTS + model("Section", "section"),
    "both.js": IMPORTS + model("Page", "page") + model("Section", "section"),
    "main.js": `import { writeFileSync } from "node:fs"; ${loader}
      const say = async (work) => { try { console.log(await work()); } catch (error) { console.log(error.code); } };
      ${steps} await close();`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  return run(folder, process.execPath, "main.js").trim().split("\n");
}

test.each(Object.entries(LOADERS))("under %s, a second model is refused, or else retires the first", (_, loader) => {
  expect(outputOf(loader, 'await say(() => load("both.js"));')).toEqual(["SECOND_HOST"]);
  const steps =
    'const { Page } = await load("page.js"); await say(async () => new (await load("section.js")).Section().body); await say(() => new Page());';
  expect(outputOf(loader, steps)).toEqual(["section", "SECOND_HOST"]);
});

test.each(Object.entries(LOADERS))("under %s, an edited model takes its part along", (_, loader) => {
  const steps = `const old = await load("page.js");
    writeFileSync("page.js", ${JSON.stringify(`${IMPORTS}\n\n${model("Page", "edited")}`)});
    edited("page.js");
    await say(async () => new (await load("page.js")).Page().body);
    await say(() => new old.Page());`;
  expect(outputOf(loader, steps)).toEqual(["edited", "SECOND_HOST"]);
});

test.each([false, "source-map", "eval"])(
  "under webpack with the devtool %s, a hot update takes the part along",
  (devtool) => {
    const loader = `import { fork } from "node:child_process"; import { once } from "node:events";
    import webpack from ${JSON.stringify(`${import.meta.dirname}/node_modules/webpack/lib/index.js`)};
    const compiler = webpack({
      mode: "development", target: "node", devtool: ${JSON.stringify(devtool)}, entry: "./hot.js", cache: false,
      output: { filename: "main.cjs", hotUpdateChunkFilename: "[id].[fullhash].hot-update.cjs" },
      recordsPath: import.meta.dirname + "/records-${devtool}.json",
      plugins: [new webpack.HotModuleReplacementPlugin()],
    });
    const build = () => new Promise((resolve, reject) =>
      compiler.run((error, stats) => (error || stats.hasErrors() ? reject(error ?? new Error(String(stats))) : resolve())));
    const close = () => {};`;
    writeFileSync(
      `${folder}/hot.js`,
      `import { Page } from "./page.js";
    import.meta.webpackHot.accept("./page.js");
    process.on("message", () => import.meta.webpackHot.check(true).then(() => new Page().body).catch(({ code }) => code).then((answer) => process.send(answer)));
    process.send(new Page().body);`,
    );
    const edit = (body: string) => `writeFileSync("page.js", ${JSON.stringify(IMPORTS + model("Page", body))});
    compiler.purgeInputFileSystem(); await build(); child.send("update"); await say(answer);`;
    const steps = `await build(); const child = fork("dist/main.cjs"); const answer = async () => (await once(child, "message"))[0];
    await say(answer); ${edit("edited")} ${edit("again")} child.disconnect();`;
    expect(outputOf(loader, steps)).toEqual(["page", "edited", "again"]);
  },
);
