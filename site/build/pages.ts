import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { Plugin } from "vitepress";
import { filesIn, PAGES, ROOT } from "./folders.js";
import { pageOf, targetOf } from "./links.js";

const DOCS = join(ROOT, "docs");

/** Each file in this folder is a whole program. Each other folder of docs/ with code in it is one program. */
const RECIPES = "docs/examples/";

const LANGUAGES: Record<string, string> = { ".ts": "typescript", ".js": "javascript", ".json": "json", ".rb": "ruby" };

/** Writes a page for each Markdown and TypeScript file in docs/, and for every other file that a page links to. */
export function gatherPages(): void {
  const files = new Set([...filesIn(DOCS, ".md"), ...filesIn(DOCS, ".ts")].map((file) => `docs/${file}`));
  // A loop over a set also visits what is added on the way.
  for (const file of files) {
    const markdown = markdownOf(file);
    writeIfChanged(join(PAGES, pageOf(file)), `---\n${JSON.stringify(frontmatterOf(file))}\n---\n\n${markdown}`);
    for (const [, link] of markdown.matchAll(/\]\(([^\s)]+)\)/g)) {
      const target = targetOf(link, file);
      if (target && !target.startsWith("..") && existsSync(join(ROOT, target))) files.add(target);
    }
  }

  const pages = new Set([...files].map(pageOf));
  for (const page of filesIn(PAGES, ".md")) if (!pages.has(page)) rmSync(join(PAGES, page));
}

/** While the site is being served, an edit in docs/ shows at once. */
export const followEdits: Plugin = {
  name: "follow-edits",
  configureServer({ watcher }) {
    watcher.add(DOCS).on("change", (path) => {
      if (path.startsWith(DOCS)) gatherPages();
    });
  },
};

function frontmatterOf(file: string): object {
  const isInReadingOrder = file.startsWith("docs/") && file.endsWith(".md");
  return isInReadingOrder ? { file } : { file, prev: false, next: false };
}

function markdownOf(file: string): string {
  const path = join(ROOT, file);
  const title = `# \`${file}\`\n\n`;
  if (statSync(path).isDirectory()) return title + listOf(readdirSync(path).map((name) => `\`${name}\``));

  const text = readFileSync(path, "utf8");
  if (file.endsWith(".md")) return text;
  if (file.startsWith(RECIPES) && file.endsWith(".ts")) return title + fenced(text, "ts");
  return title + fenced(text, LANGUAGES[posix.extname(file)] ?? "text") + linksToProgram(file);
}

/** Lets the reader of one file of a program reach its other files. */
function linksToProgram(file: string): string {
  const folder = /^docs\/[^/]+\//.exec(file)?.[0];
  if (!folder) return "";
  const links = filesIn(join(ROOT, folder), ".ts").map(
    (name) => `[\`${name}\`](${posix.relative(posix.dirname(file), folder + name)})`,
  );
  return `\n## The files of this program\n\n${listOf(links)}`;
}

function listOf(items: string[]): string {
  return items.map((item) => `- ${item}\n`).join("");
}

function fenced(code: string, language: string): string {
  let fence = "```";
  while (code.includes(fence)) fence += "`";
  return `${fence}${language}\n${code.trimEnd()}\n${fence}\n`;
}

/** Leaving a page alone spares the development server from making it again. */
function writeIfChanged(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
