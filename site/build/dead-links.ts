import { readFileSync } from "node:fs";
import { filesIn } from "./folders.js";

/** Stands for wherever the site is served. Nothing is fetched from it. */
const ORIGIN = "https://site.invalid";

/** Describes each link in a built site that leads to no page, or to no heading. VitePress checks only the former. */
export function deadLinksIn(folder: string, base = "/"): string[] {
  const pages = new Map(
    filesIn(folder, ".html").map((file) => [base + file, readFileSync(`${folder}/${file}`, "utf8")]),
  );
  const problems = new Set<string>();

  for (const [path, html] of pages) {
    for (const [, link] of html.matchAll(/<a\b[^>]*? href="([^"]*)"/g)) {
      const { origin, pathname, hash } = new URL(link, ORIGIN + path);
      if (origin !== ORIGIN) continue;
      const target = pages.get(decodeURIComponent(pathname).replace(/\/$/, "/index.html"));
      if (target === undefined) problems.add(`${path} links to ${link}, but there is no such page.`);
      else if (hash && !target.includes(` id="${decodeURIComponent(hash.slice(1))}"`))
        problems.add(`${path} links to ${link}, but that page has no such heading.`);
    }
  }
  return [...problems];
}
