import { join } from "node:path";
import { transformerTwoslash, type TwoslashRenderer } from "@shikijs/twoslash";
import ts from "typescript";
import type { MarkdownOptions } from "vitepress";
import { ROOT, SITE } from "./folders.js";

/** Why each block that failed to compile did so. They are kept for the end of the build, to be reported together. */
export const compileErrors: string[] = [];

/**
 * Puts the text of each popup into attributes, which theme/popup.ts shows. So a block's text is only its source, both
 * for the copy button and for a selection. The renderer that is made for VitePress gives each name a Vue component with a
 * popup of its own, which for a manual of this size takes gigabytes to build.
 */
const renderer: TwoslashRenderer = {
  nodeStaticInfo: ({ text, docs }, node) =>
    span(
      {
        // For an imported name, the compiler adds "(alias)" and a last line that repeats the import.
        "data-type": text.replace(/^\(alias\) /, "").replace(/\nimport \w+$/, ""),
        "data-summary": docs?.split("\n\n")[0].replaceAll(/\{@link\s+([^}]*?)\s*\}/g, "`$1`"),
      },
      [node],
    ),
  nodesError: ({ text }, nodes) => [span({ "data-error": text }, nodes)],
};

type Nodes = Parameters<NonNullable<TwoslashRenderer["nodesError"]>>[1];

function span(properties: Record<string, string | undefined>, children: Nodes): Nodes[number] {
  return { type: "element", tagName: "span", properties, children };
}

/** Gives types on hover to the blocks that are marked `twoslash`. code-blocks.ts marks them. */
export const typesOnHover: NonNullable<MarkdownOptions["codeTransformers"]>[number] = transformerTwoslash({
  explicitTrigger: true,
  renderer,
  onTwoslashError(error, code) {
    // The rest of Twoslash's message advises a marker that the manual does not use.
    const reason = (error as { recommendation?: string }).recommendation ?? String(error);
    const message = `This block does not compile:\n\n${code}\n\n${reason}`;
    compileErrors.push(message);
    if (process.env.NODE_ENV !== "production") console.error(message);
  },
  twoslashOptions: {
    vfsRoot: SITE,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2023.d.ts"],
      types: ["node"],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      strict: true,
      // The types come from the source, so the site needs neither a build of the package nor the root's node_modules.
      paths: {
        "ts-concerns": [join(ROOT, "src/index.ts")],
        "ts-concerns/*": [join(ROOT, "src/*/index.ts")],
        "type-fest": [join(SITE, "node_modules/type-fest/index.d.ts")],
      },
    },
  },
});
