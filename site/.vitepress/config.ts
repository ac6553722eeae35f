import { defineConfig } from "vitepress";
import { deadLinksIn } from "../build/dead-links.js";
import { PAGES, ROOT } from "../build/folders.js";
import { compileErrors } from "../build/hover.js";
import { markdown } from "../build/markdown.js";
import { followEdits, gatherPages } from "../build/pages.js";
import { search } from "../build/search.js";
import { sidebarOf } from "../build/sidebar.js";

gatherPages();

export default defineConfig({
  title: "ts-concerns",
  description: "Compose TypeScript classes from reusable concerns.",
  // Without an icon, a browser asks for /favicon.ico and logs an error.
  head: [["link", { rel: "icon", href: "data:," }]],
  srcDir: PAGES,
  outDir: "dist",
  metaChunk: true,
  vite: {
    plugins: [followEdits],
    // The search index is over Vite's usual limit, in kilobytes. It is fetched only when someone searches.
    build: { chunkSizeWarningLimit: 2000 },
  },
  markdown,

  themeConfig: {
    sidebar: sidebarOf(`${ROOT}/docs`),
    outline: [2, 3],
    search: { provider: "local", options: search },
  },

  // The check below covers the links, and their anchors too.
  ignoreDeadLinks: true,
  buildEnd({ outDir, site }) {
    const problems = [...compileErrors, ...deadLinksIn(outDir, site.base)];
    if (problems.length > 0) throw new Error(`The manual has mistakes:\n\n${problems.join("\n\n")}\n`);
  },
});
