import { test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { compile, copyFixtures, ONE_PROJECT } from "./compiler.js";

// The quick check, on the source. test/package repeats it on the packed package, with every supported compiler.
test("what must compile does, and what must not fails on the line at fault with the right message", () => {
  const folder = scratchFolder();
  copyFixtures(folder, ...ONE_PROJECT);
  const paths = {
    library: ["./library/index.ts"],
    "ts-concerns": [`${ROOT}/src/index.ts`],
    "ts-concerns/*": [`${ROOT}/src/*/index.ts`],
  };
  compile({
    compiler: `${ROOT}/node_modules/typescript`,
    folder,
    include: ONE_PROJECT,
    options: { paths, rootDir: "/", noEmit: true, declaration: false, skipLibCheck: true },
  });
});
