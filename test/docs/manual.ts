import { ENTRY_POINTS, exportsOf } from "./entry-points.js";
import { MISTAKES_PAGE } from "./mistakes.js";
import { blocksOf, filesIn, type Program, read } from "./programs.js";

// The blocks of these pages need other libraries, so test/integration runs those.
export const INTEGRATION_PAGES = ["docs/advanced/frameworks.md", "docs/models/request-to-row.md"];

// The blocks of each of these pages are one program. Each block of any other page stands alone.
const ONE_PROGRAM_PAGES = ["docs/models/request-to-row.md"];

const pages = ["README.md", ...filesIn("docs", ".md")].filter((page) => !INTEGRATION_PAGES.includes(page));
export const recipes: Program[] = filesIn("docs/examples", ".ts").map((title) => ({ title, source: read(title) }));

const importAll = Object.keys(ENTRY_POINTS)
  .map(
    (entry) =>
      `import { ${exportsOf(entry)
        .map(({ name }) => name)
        .join(", ")} } from "${entry}";\n`,
  )
  .join("");

const hoverExamples = filesIn("src", ".ts").flatMap((file) =>
  [...read(file).matchAll(/@example\n([^]*?)\*\//g)].map(([, text], index) => ({
    title: `${file}, example ${index + 1}`,
    source: importAll + text.replaceAll(/^ *\* ?/gm, ""),
  })),
);

export function programsOf(page: string): Program[] {
  const blocks = blocksOf(page);
  return ONE_PROGRAM_PAGES.includes(page)
    ? [{ title: page, source: blocks.map(({ source }) => source).join("\n") }]
    : blocks;
}

/** The wrong versions among the common mistakes have a test of their own, in mistakes.ts. */
const isMeantToWork = ({ title, source }: Program) =>
  !(title.startsWith(MISTAKES_PAGE) && source.startsWith("// Wrong"));

/** Every code block, recipe and `@example`. */
export const manualPrograms: Program[] = [
  ...pages.flatMap(programsOf).filter(isMeantToWork),
  ...recipes,
  ...hoverExamples,
];
