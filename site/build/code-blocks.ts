import type { MarkdownRenderer } from "vitepress";
import { escapeText } from "./text.js";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/** The `ts` blocks of each of these pages are one program, in order. Any other `ts` block is a program by itself. */
const ONE_PROGRAM_PAGES = ["docs/models/request-to-row.md"];

/** The blocks of these pages import frameworks, which are too heavy to install for their types alone. */
const PAGES_WITHOUT_HOVER = ["docs/advanced/frameworks.md"];

/** These blocks hold messages, output, or a piece of a larger program. None of them would run if it were copied. */
const LANGUAGES_WITHOUT_COPY = ["text", "typescript"];

const COPY_BUTTON = /<button [^>]*class="copy"><\/button><span class="lang">[^<]*<\/span>/;

/** Decides what each block of code offers, so that the Markdown needs no markers. */
export function codeBlocks(md: MarkdownRenderer): void {
  const renderFence = md.renderer.rules.fence!;

  md.renderer.rules.fence = (tokens, index, options, env, renderer) => {
    const block = tokens[index];
    if (env.isForSearch) return `<pre>${escapeText(block.content)}</pre>`;

    const render = (changes: Partial<Token> = {}): string =>
      renderFence([Object.assign(Object.create(block), changes)], 0, options, env, renderer);
    const renderWithHover = (content: string): string =>
      PAGES_WITHOUT_HOVER.includes(env.frontmatter.file) ? render() : render({ info: "ts twoslash", content });

    if (LANGUAGES_WITHOUT_COPY.includes(block.info)) return withoutCopy(render());
    if (block.info !== "ts") return render();

    if (block.content.startsWith("// Wrong")) {
      const html = renderWithHover(`// @noErrorValidation\n${block.content}`);
      return `<div class="wrong">${withoutCopy(html)}</div>`;
    }

    if (ONE_PROGRAM_PAGES.includes(env.frontmatter.file)) {
      // Twoslash compiles all of it, and shows what stands between the two cuts.
      const [before, after] = [programOf(tokens.slice(0, index)), programOf(tokens.slice(index + 1))];
      const html = renderWithHover(`${before}\n// ---cut---\n${block.content}// ---cut-after---\n${after}`);
      return `<div class="piece">${copyingInstead(html, programOf(tokens))}</div>`;
    }

    return renderWithHover(block.content);
  };
}

function programOf(tokens: Token[]): string {
  return tokens
    .filter(({ type, info }) => type === "fence" && info === "ts")
    .map(({ content }) => content)
    .join("\n");
}

function withoutCopy(html: string): string {
  return html.replace(COPY_BUTTON, "");
}

/** VitePress copies the text of the second element after the button, so that is where the whole program goes. */
function copyingInstead(html: string, program: string): string {
  const button = '<button class="copy">Copy the whole program</button><span class="lang"></span>';
  return html.replace(COPY_BUTTON, () => `${button}<pre hidden>${escapeText(program.trimEnd())}</pre>`);
}
