import { posix } from "node:path";
import type { MarkdownRenderer } from "vitepress";

/**
 * The page that shows a file of the repository.
 *
 * - "docs/start/tutorial.md" gives "start/tutorial.md".
 * - "docs/examples/tour.ts" gives "examples/tour.ts.md".
 * - ".ci/run" gives "repository/dot-ci/run.md", since VitePress skips a name that starts with a dot.
 */
export function pageOf(file: string): string {
  const path = file.startsWith("docs/") ? file.slice("docs/".length) : `repository/${file}`;
  return path.replaceAll("/.", "/dot-").replace(/(\.md)?$/, ".md");
}

/** The file of the repository that a link in `file` leads to, unless it leads to another host or stays on the page. */
export function targetOf(link: string, file: string): string | undefined {
  if (/^([a-z]+:|\/\/|#|$)/.test(link)) return undefined;
  return posix.join(posix.dirname(file), link.replace(/#.*/, "")).replace(/\/$/, "");
}

/** The Markdown links to files, so that it works in the repository. This points each link at the file's page. */
export function linkToPages(md: MarkdownRenderer): void {
  md.core.ruler.push("link-to-pages", ({ tokens, env }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type !== "link_open") continue;
      const link = token.attrGet("href") ?? "";
      const target = targetOf(link, env.frontmatter.file);
      if (target) token.attrSet("href", `/${pageOf(target)}${/#.*/.exec(link)?.[0] ?? ""}`);
    }
  });
}
