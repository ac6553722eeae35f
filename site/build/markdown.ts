import { slug } from "github-slugger";
import type { MarkdownOptions } from "vitepress";
import { codeBlocks } from "./code-blocks.js";
import { typesOnHover } from "./hover.js";
import { linkToPages } from "./links.js";
import { keepBraces } from "./text.js";

export const markdown: MarkdownOptions = {
  // The manual is plain Markdown, in which `<Item>` and `{ id }` are text, and a heading has GitHub's anchor.
  html: false,
  attrs: { disable: true },
  anchor: { slugify: (heading) => slug(heading) },
  // The comments hold each example's output, and the default themes print them too faintly.
  theme: { light: "github-light-default", dark: "github-dark-default" },
  codeTransformers: [typesOnHover],
  config(md) {
    md.use(keepBraces).use(linkToPages).use(codeBlocks);
  },
};
