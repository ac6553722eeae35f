import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { createMarkdownRenderer } from "vitepress";
import { expect, test } from "vitest";
import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { scratchFolder } from "../../test/support/folders.js";
import { deadLinksIn } from "../build/dead-links.js";
import { markdown } from "../build/markdown.js";
import { sidebarOf } from "../build/sidebar.js";

function folderWith(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, text);
  }
  return folder;
}

test("a link is dead if its page or its heading is missing", () => {
  const links = ["/", "b.html#here", "#top", "https://example.com/#x", "c.html", "b.html#gone", "#here"];
  const site = folderWith({
    "index.html": "",
    "start/a.html": `<h1 id="top"></h1>${links.map((link) => `<a class="link" href="${link}"></a>`).join("")}`,
    "start/b.html": '<h2 id="here"></h2>',
  });
  expect(deadLinksIn(site)).toEqual([
    "/start/a.html links to c.html, but there is no such page.",
    "/start/a.html links to b.html#gone, but that page has no such heading.",
    "/start/a.html links to #here, but that page has no such heading.",
  ]);
});

test("the sidebar follows index.md, which must list every page", () => {
  const pages = { "index.md": "# Manual\n\n## Start\n\n- [`mix`](b.md)\n- [A](a.md)\n", "a.md": "", "b.md": "" };
  const items = [
    { text: "<code>mix</code>", link: "/b.md" },
    { text: "A", link: "/a.md" },
  ];
  expect(sidebarOf(folderWith(pages))).toMatchObject([{ text: "Start", items }]);
  expect(() => sidebarOf(folderWith({ ...pages, "more/c.md": "" }))).toThrow("does not list more/c.md");
});

async function shown(source: string) {
  const md = await createMarkdownRenderer(".", markdown);
  const html = md.render(`---\nfile: docs/start/a.md\n---\n${source}`);
  return renderToString(createSSRApp({ template: `<div>${html}</div>` }));
}

test.each([
  ["A list of <Item> and {{ 1 + 1 }}", "A list of &lt;Item&gt; and {{ 1 + 1 }}"],
  ['`Misuse<"…">` or `{{ 1 + 1 }}`', "<code>Misuse&lt;&quot;…&quot;&gt;</code> or <code>{{ 1 + 1 }}</code>"],
  ["It takes { id }", "It takes { id }"],
  ['```ts\nconsole.log("{{ 1 + 1 }}");\n```', "{{ 1 + 1 }}"],
  ["## A missing `.requires`, or `a.b()`: what's `this`?", 'id="a-missing-requires-or-ab-whats-this"'],
  ["## 1.0 to 1.1 & `x_y`", 'id="10-to-11--x_y"'],
  ["[a](../examples/tour.ts)", 'href="/examples/tour.ts.html"'],
  ["[a](../../README.md#install)", 'href="/repository/README.html#install"'],
])("the Markdown %j is shown as on GitHub", async (source, html) => {
  expect(await shown(source)).toContain(html);
});
