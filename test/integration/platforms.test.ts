import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { build, type Plugin } from "esbuild";
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";

const require = createRequire(import.meta.url);

// Uses every entry point. It is written without the syntax that React Native's preset refuses.
const PROGRAM = `
  import { Concern, ConcernError, Configurable, exclude, extend, include, mix, Part, prepend } from "ts-concerns";
  import { fromClass } from "ts-concerns/classes";
  import { multimethod, Visitable } from "ts-concerns/dispatch";
  import { conflicts, explain } from "ts-concerns/inspect";
  import { declarations, hiddenState } from "ts-concerns/macros";
  import { Attributes, Callbacks, Dirty, Fields, loadAttributes, Validations } from "ts-concerns/model";

  const [columns, visits] = [declarations(), hiddenState("visits")];
  const Searchable = Concern.factory((column) => Concern("Searchable").included((host) => columns.add(host, column)));
  class Model {}
  function Jumping() { this.height = 1; }
  Jumping.prototype.jump = () => "jumped";
  class Closeable extends Part(Model, Callbacks("close")).of() {
    static included(host) { host.before("close", (ticket) => visits.set(ticket, 1)); }
    close() { return this.runCallbacks("close", () => "closed"); }
  }
  class Ticket extends mix(
    Model, Fields({ id: { default: 0 } }), Attributes({ title: { default: "", normalize: (title) => title.trim() } }),
    Dirty, Validations, Configurable({ size: 1 }), Visitable, Closeable, fromClass(Jumping), Concern("Tagged").fields({ tags: () => [] }),
  ) {}
  Ticket.visitAs("Ticket"); // The bundler may rename a class that Babel has made a function.
  Ticket.validate((ticket) => ticket.errors.add("base", "is wrong"));
  include(Ticket, Searchable("title"), Searchable("id"));
  prepend(Ticket, Concern("Loud").overrides((parent) => ({ close() { return parent.close.call(this).toUpperCase(); } })));
  exclude(Ticket, Searchable("id"));

  export function results() {
    const ticket = extend(loadAttributes(new Ticket(), { id: 1, title: "a" }), Concern("Role").fields({ level: 1 })).assign({ title: " b " });
    let error;
    try { mix(Model, Searchable); } catch (thrown) { error = thrown; }
    return JSON.stringify([
      ticket, ticket.changes, ticket.close(), visits.get(ticket), ticket.isValid(), ticket.errors, ticket.jump(), ticket.level, ticket.tags,
      columns.of(Ticket), Searchable("a") === Searchable("a"), Ticket.config, ticket.accept({ visitTicket: () => "visited" }),
      multimethod("kind").on([Closeable], () => "closeable")(ticket), conflicts(Ticket).length, explain(Ticket).includes("Closeable"),
      error instanceof ConcernError, error.name, error.code,
    ]);
  }`;
const EXPECTED = [
  { id: 1, title: "b" },
  { title: ["a", "b"] },
  "CLOSED",
  1,
  false,
  { base: ["is wrong"] },
  "jumped",
  1,
  [],
  ["title"],
  true,
  { size: 1 },
  "visited",
  "closeable",
  0,
  true,
  true,
  "ConcernError",
  "NOT_A_CONCERN",
];

const folder = scratchFolder(afterAll);
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
  writeFileSync(`${folder}/program.js`, PROGRAM);
});

async function bundle(main: string, outfile: string, plugins: Plugin[] = []) {
  const stdin = { contents: `import { results } from "./program.js"; ${main}`, resolveDir: folder };
  await build({ stdin, bundle: true, format: "esm", outfile: `${folder}/${outfile}`, plugins, logLevel: "silent" });
}

test.each([undefined, "hermes-stable"])(
  "React Native's Babel preset compiles the package, with the profile %s",
  async (profile) => {
    const compiled = new Set<string>();
    const presets = [
      [
        require("@react-native/babel-preset"),
        { unstable_transformProfile: profile, enableBabelRuntime: false, disableImportExportTransform: true },
      ],
    ];
    const metro: Plugin = {
      name: "metro",
      setup: (builder) =>
        builder.onLoad({ filter: /\.js$/ }, ({ path: filename }) => {
          compiled.add(filename);
          const { code } = require("@babel/core").transformSync(readFileSync(filename, "utf8"), {
            filename,
            presets,
            babelrc: false,
          });
          return { contents: code, loader: "js" };
        }),
    };
    await bundle("console.log(results());", "native.js", [metro]);
    expect([...compiled].filter((path) => path.includes("ts-concerns/dist")).length).toBe(7);
    for (const flags of [[], ["--disallow-code-generation-from-strings"]]) {
      expect(JSON.parse(run(folder, process.execPath, ...flags, "native.js"))).toEqual(EXPECTED);
    }
  },
);

test.each([
  ["2024-01-01", "undefined"],
  ["2026-06-01", "function"],
])("workerd runs it under the compatibility date %s, where WeakRef is of type %s", async (date, weakRef) => {
  mkdirSync(`${folder}/${date}`);
  await bundle(
    `export default { fetch: () => new Response("[" + results() + ',"' + typeof WeakRef + '"]') };`,
    `${date}/worker.js`,
  );
  writeFileSync(
    `${folder}/${date}/config.capnp`,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "${date}"))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`,
  );
  const server = spawn(require("workerd").default, ["serve", "config.capnp", "--control-fd=3"], {
    cwd: `${folder}/${date}`,
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  onTestFinished(() => void server.kill());
  // It reports the port that it has been given. If it cannot start, it exits with nothing to report.
  const [line] = await Promise.race([once(createInterface(server.stdio[3] as Readable), "line"), once(server, "exit")]);
  const response = await fetch(`http://127.0.0.1:${JSON.parse(line).port}/`);
  expect(await response.json()).toEqual([EXPECTED, weakRef]);
});
