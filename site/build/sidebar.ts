import { readFileSync } from "node:fs";
import type { DefaultTheme } from "vitepress";
import { filesIn } from "./folders.js";
import { escapeText } from "./text.js";

/** Makes the sidebar from index.md, in which each `##` heading is a section and each link in its list is a page. */
export function sidebarOf(docs: string): DefaultTheme.SidebarItem[] {
  const unlisted = new Set(filesIn(docs, ".md").filter((page) => page !== "index.md"));
  const [, ...sections] = readFileSync(`${docs}/index.md`, "utf8").split(/^## /m);

  const sidebar = sections.map((section) => ({
    text: htmlOf(section.split("\n")[0]),
    collapsed: false,
    items: [...section.matchAll(/^- \[(.+?)\]\(([\w/-]+\.md)\)/gm)].map(([, title, page]) => {
      unlisted.delete(page);
      return { text: htmlOf(title), link: `/${page}` };
    }),
  }));

  if (unlisted.size > 0) {
    const pages = [...unlisted].join(", ");
    throw new Error(`docs/index.md does not list ${pages}. Add each page to a list there, to put it in the sidebar.`);
  }
  return sidebar.filter(({ items }) => items.length > 0);
}

function htmlOf(title: string): string {
  return escapeText(title).replaceAll(/`(.+?)`/g, "<code>$1</code>");
}
