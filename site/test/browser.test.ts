// Reads the built site, so run `npm run docs:build` first. It also borrows packages from test/integration.
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { programsOf } from "../../test/docs/manual.js";
import { blocksOf, filesIn, installInto, read } from "../../test/docs/programs.js";
import { launchChromium } from "../../test/integration/browser.js";
import { ROOT, scratchFolder } from "../../test/support/folders.js";
import { announcedLines, expectAnnounced, run } from "../../test/support/programs.js";

const BUILT = `${ROOT}/site/dist`;
const MISTAKES = "docs/everyday/common-mistakes.md";
const ONE_PROGRAM = "docs/models/request-to-row.md";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

if (!existsSync(`${BUILT}/index.html`)) throw new Error("The site has not been built. Run `npm run docs:build` first.");

const server = createServer((request, response) => {
  const file = join(BUILT, request.url!.replace(/\/$/, "/index.html"));
  if (!existsSync(file)) response.writeHead(404).end();
  else response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(readFileSync(file));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const browser = await launchChromium();

afterAll(async () => {
  await browser.close();
  server.close();
});

/** Opens a tab. The test fails if a page in it logs an error or asks another host for anything. */
async function newTab(options: Parameters<typeof browser.newPage>[0] = {}) {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(`${page.url()}: ${message.text()}`));
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      faults.push(`Fetched ${route.request().url()}`);
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  return {
    page,
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),

    open: async (file: string) => {
      await page.goto(`${origin}/${file.replace("docs/", "").replace(/(\.md)?$/, ".html")}`);
      await page.waitForFunction("document.querySelector('#app').__vue_app__");
    },

    /** Returns the links of the results, best first. */
    search: async (words: string) => {
      const box = page.locator("#localsearch-input");
      if (!(await box.isVisible())) await page.getByRole("button", { name: "Search" }).click();
      const results = page.locator(".VPLocalSearchBox a.result");
      await box.fill("");
      await results.first().waitFor({ state: "detached" });
      await box.fill(words);
      await results.first().waitFor();
      return results.evaluateAll((links) => links.map((link) => link.getAttribute("href")));
    },
  };
}

function expectToRun(program: string) {
  const folder = scratchFolder();
  installInto(folder, ["node_modules/zod", "test/integration/node_modules/better-sqlite3"]);
  writeFileSync(`${folder}/main.ts`, program);
  expect(announcedLines(program)).not.toEqual([]);
  expectAnnounced(program, run(folder, `${ROOT}/node_modules/.bin/tsx`, "main.ts"));
}

test("a reader searches for a message, follows the result, hovers a type, and copies the fix, which runs", async () => {
  const { page, open, search, clipboard } = await newTab();
  await open("docs/index.md");
  await search("is not a constructor function type");
  await page.locator("a.result").first().click();
  await page.waitForURL(`${origin}/everyday/common-mistakes.html#extending-a-concern-directly`);

  const fix = page.locator("#extending-a-concern-directly ~ div.language-ts").first();
  await fix.locator("[data-type]").getByText("tags", { exact: true }).last().hover();
  expect(await page.locator("[role=tooltip]").innerText()).toContain("tags: string[]");

  await fix.locator("button.copy").click();
  await page.getByRole("tooltip").waitFor({ state: "hidden" });
  const copied = await clipboard();
  expect(copied).toBe(blocksOf(MISTAKES)[1].source.trimEnd());
  expectToRun(copied);
});

test("each message of the common mistakes finds its own section among the first three results", async () => {
  const { page, open, search } = await newTab();
  await open(MISTAKES);
  const messages = await page.locator(".vp-doc div.language-text").evaluateAll((blocks) =>
    blocks.map((block) => {
      let heading = block;
      while (heading.tagName !== "H2") heading = heading.previousElementSibling!;
      return [block.querySelector("code")!.textContent, `/everyday/common-mistakes.html#${heading.id}`];
    }),
  );
  expect(messages).toHaveLength(read(MISTAKES).split("```text").length - 1);
  for (const [message, section] of messages)
    expect.soft((await search(message)).slice(0, 3), message).toContain(section);

  // Several messages have this word, so a search for it alone has to offer them all.
  const sections = messages.filter(([message]) => message.includes("DeclaredSoFar")).map(([, section]) => section);
  expect(sections.length).toBeGreaterThan(1);
  expect((await search("DeclaredSoFar")).slice(0, sections.length + 2)).toEqual(expect.arrayContaining(sections));
});

test("the search index has nothing from the popups", () => {
  const contentOf = (pattern: RegExp) =>
    filesIn("site/dist/assets", ".js")
      .filter((file) => pattern.test(file))
      .map((file) => read(file).toLowerCase())
      .join("");
  // "stdout" is in the description of `console.log`, which Node's types give.
  expect(contentOf(/start_tutorial/).includes("stdout")).toBe(true);
  expect(contentOf(/localSearchIndex/).includes("declaredsofar")).toBe(true);
  expect(contentOf(/localSearchIndex/).includes("stdout")).toBe(false);
});

test("a piece of a longer program has types from the other pieces, and copies the whole, which runs", async () => {
  const { page, open, clipboard } = await newTab();
  await open(ONE_PROGRAM);
  const piece = page.locator(".piece").nth(1);
  await piece.locator("[data-type]").getByText("changesApplied").first().hover();
  expect(await page.locator("[role=tooltip]").innerText()).toMatch(/^\(method\) .*changesApplied/);

  const shown = await page.locator(".piece pre.shiki > code").allTextContents();
  expect(shown.map((code) => code.trimEnd())).toEqual(blocksOf(ONE_PROGRAM).map(({ source }) => source.trimEnd()));

  await piece.getByRole("button", { name: "Copy the whole program" }).click();
  const copied = await clipboard();
  expect(copied).toBe(programsOf(ONE_PROGRAM)[0].source.trimEnd());
  expectToRun(copied);
});

test("on a phone, no page scrolls sideways, and the copy buttons give exactly the programs that work", async () => {
  const { page, open } = await newTab({ viewport: { width: 375, height: 667 }, hasTouch: true });
  for (const file of filesIn("docs", ".md")) {
    await open(file);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), file).toBe(375);
    if (file === ONE_PROGRAM) continue;

    const copied = await page
      .locator(":is(.language-ts, .language-typescript) > button.copy")
      .evaluateAll(async (buttons) => {
        const texts: string[] = [];
        for (const button of buttons) {
          (button as HTMLElement).click();
          texts.push(await navigator.clipboard.readText());
        }
        return texts;
      });
    const programs = blocksOf(file).map(({ source }) => source.trimEnd());
    expect.soft(copied, file).toEqual(programs.filter((source) => !source.startsWith("// Wrong")));
  }
});

test("a link to a recipe shows its source, in the theme that the reader prefers or picks", async () => {
  const { page, open, clipboard } = await newTab({ colorScheme: "dark", viewport: { width: 1400, height: 900 } });
  await open("docs/advanced/cookbook.md");
  await page.locator('.vp-doc a[href$="memoize.ts.html"]').first().click();
  await page.getByRole("heading", { name: "docs/examples/memoize.ts" }).waitFor();
  await page.locator("button.copy").click();
  expect(await clipboard()).toBe(read("docs/examples/memoize.ts").trimEnd());

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(27, 27, 31)");
  await page.getByRole("switch").first().click();
  await expect.poll(background).toBe("rgb(255, 255, 255)");
});
