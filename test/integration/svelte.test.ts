import { writeFileSync } from "node:fs";
import { buildSync, transformSync } from "esbuild";
import { compileModule } from "svelte/compiler";
import { describe, expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";

const PRELUDE = `
  import { flushSync } from "svelte";
  import { Concern, mix, Part } from "ts-concerns";
  import { Attributes, attributesOf, Dirty } from "ts-concerns/model";

  const report = (value: unknown) => console.log(JSON.stringify(value));

  /** Runs each step, and returns every value that an effect has read on the way. */
  function watch(read: () => unknown, ...steps: (() => void)[]) {
    const seen: unknown[] = [];
    $effect.root(() => { $effect(() => { seen.push(read()); }); });
    flushSync();
    for (const step of steps) flushSync(step);
    return seen;
  }
`;

/** Runs a module on Svelte's runtime for browsers, and returns what it reports. */
function runModule(javascript: string, dev: boolean): unknown {
  const folder = scratchFolder();
  const { outputFiles } = buildSync({
    stdin: { contents: javascript, resolveDir: import.meta.dirname },
    alias: { "ts-concerns": `${ROOT}/src` },
    conditions: [dev ? "development" : "production"],
    bundle: true,
    format: "esm",
    write: false,
  });
  writeFileSync(`${folder}/main.js`, outputFiles[0].text);
  return JSON.parse(run(folder, process.execPath, "main.js"));
}

const withoutTypes = (source: string) => transformSync(source, { loader: "ts", target: "es2022" }).code;

describe.each([
  { mode: "development", dev: true },
  { mode: "production", dev: false },
])("in $mode", ({ dev }) => {
  /** Does what Svelte's plugin for Vite does to a file whose name ends in .svelte.ts. */
  function runSvelte(source: string) {
    const { js } = compileModule(withoutTypes(PRELUDE + source), { filename: "main.svelte.ts", dev });
    return runModule(js.code, dev);
  }

  test("$state works on a field of a body, in each host and for each instance", () => {
    const seen = runSvelte(`
      const Counting = Concern("Counting").body((Base) => class extends Base {
        count = $state(0);
        #log = $state<string[]>([]);
        summary = $derived(this.count + ":" + this.#log.join(""));
        add(note: string) { this.count++; this.#log.push(note); }
      });
      class Post extends mix(Counting) {}
      class Video extends mix(class Model {}, Counting) {}
      class Clip extends Video {}

      report([Post, Video, Clip].map((Host) => {
        const [watched, other] = [new Host(), new Host()];
        return watch(() => watched.summary, () => watched.add("a"), () => other.add("b"), () => { watched.count = 5; });
      }));
    `);
    expect(seen).toEqual(Array(3).fill(["0:", "1:a", "5:a"]));
  });

  test("$state works on a field of a part, also when another part writes to it", () => {
    const seen = runSvelte(`
      class Model {}
      class Closeable extends Part(Model).of<Ticket>() {
        isClosed = $state(false);
        close() { this.isClosed = true; }
      }
      class Reopenable extends Part(Model).of<Ticket>() {
        reopen() { this.whole.isClosed = false; }
      }
      class Ticket extends mix(Model, Closeable, Reopenable) {}

      const ticket = new Ticket();
      report(watch(() => ticket.isClosed, () => ticket.close(), () => ticket.reopen()));
    `);
    expect(seen).toEqual([false, true, false]);
  });

  test("$state fails in a file that Svelte has not compiled", () => {
    const source = `
      import { Concern, mix } from "ts-concerns";
      const Counting = Concern("Counting").body((Base) => class extends Base { count = $state(0); });
      new (mix(Counting))();
    `;
    expect(() => runModule(withoutTypes(source), dev)).toThrow("$state is not defined");
  });

  test("$state on a host's attribute keeps a second value, which Dirty and attributesOf do not see", () => {
    const seen = runSvelte(`
      class Post extends mix(Attributes({ title: { default: "" } }), Dirty) {
        title = $state("");
      }

      const post = new Post();
      post.title = "edited";
      report({ title: post.title, changes: post.changes, saved: attributesOf(post) });
    `);
    expect(seen).toEqual({ title: "edited", changes: {}, saved: { title: "" } });
  });

  test("a form that is kept in $state reaches the record through assign", () => {
    const seen = runSvelte(`
      class Post extends mix(Attributes({ title: { default: "" } }), Dirty) {}

      const post = new Post();
      const form = $state({ title: "" });
      const typed = watch(() => form.title, () => { form.title = "edited"; });
      post.assign(form);
      report({ typed, changes: post.changes, saved: attributesOf(post) });
    `);
    expect(seen).toEqual({ typed: ["", "edited"], changes: { title: ["", "edited"] }, saved: { title: "edited" } });
  });

  test("an array in such a form stays shared with the record, unless assign is given $state.snapshot", () => {
    const seen = runSvelte(`
      class Post extends mix(Attributes({ tags: { default: (): string[] => [] } }), Dirty) {}

      report([false, true].map((isSnapshot) => {
        const form = $state({ tags: ["a"] });
        const post = new Post().assign(isSnapshot ? $state.snapshot(form) : form);
        post.changesApplied();
        form.tags.push("b");
        post.assign(isSnapshot ? $state.snapshot(form) : form);
        return post.changes;
      }));
    `);
    expect(seen).toEqual([{}, { tags: [["a"], ["a", "b"]] }]);
  });
});
