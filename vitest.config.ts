import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const source = `${import.meta.dirname}/src`;

/** The runtime suite runs once for each way in which a constructor can come about. */
function runtime(
  path: string,
  { flags = [] as string[], setupFiles = [] as string[] } = {},
): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name: path,
      include: [
        "test/{support,state,concern,compose,config,model,macros,classes,dispatch,inspect,conformance}/**/*.test.ts",
      ],
      execArgv: ["--expose-gc", ...flags],
      provide: { path },
      setupFiles,
      // Loading the source anew for each file took as long as the tests themselves.
      isolate: false,
    },
  };
}

export default defineConfig({
  resolve: {
    alias: [
      { find: /^ts-concerns$/, replacement: `${source}/index.ts` },
      { find: /^ts-concerns\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    testTimeout: 120_000,
    // By default Vitest leaves one core idle, which on two cores is half of them.
    maxWorkers: "100%",
    projects: [
      runtime("generated", { setupFiles: ["test/support/with-code-generation.ts"] }),
      runtime("closures", { setupFiles: ["test/support/without-code-generation.ts"] }),
      runtime("forbidden", { flags: ["--disallow-code-generation-from-strings"] }),
      { extends: true, test: { name: "types", include: ["test/types/*.test.ts"] } },
      { extends: true, test: { name: "eslint", include: ["test/eslint/*.test.ts"] } },
      { extends: true, test: { name: "docs", include: ["test/docs/*.test.ts", "docs/sdk/*.test.ts"] } },
    ],
  },
});
