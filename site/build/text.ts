import type { MarkdownRenderer } from "vitepress";

/** Escapes text for HTML, and for Vue, which would run what stands between `{{` and `}}`. */
export function escapeText(text: string): string {
  return text.replaceAll(/[&<>"{]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** VitePress makes a Vue template of each page. This keeps Vue from finding expressions in the prose. */
export function keepBraces(md: MarkdownRenderer): void {
  for (const name of ["text", "code_inline"]) {
    const render = md.renderer.rules[name]!;
    md.renderer.rules[name] = (...parameters) => render(...parameters).replaceAll("{", "&#123;");
  }
}
