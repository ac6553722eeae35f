import { expect, test } from "vitest";
import { read } from "./programs.js";

const blocks = [...read("docs/advanced/publishing.md").matchAll(/^```typescript\n\/\/ (.*)\n([^]*?)^```$/gm)];

test("each excerpt on the page on publishing is in the file that it names", () => {
  expect(blocks.length).toBeGreaterThan(3);
  for (const [, file, excerpt] of blocks) expect(read(`docs/${file}`)).toContain(excerpt);
});
