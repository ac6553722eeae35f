import { defineConfig } from "vitest/config";
import root from "../vitest.config.js";

// Some of the source runs only beside a framework, such as Immer or reflect-metadata, so this adds the integration tests.
export default defineConfig({
  ...root,
  root: `${import.meta.dirname}/..`,
  test: {
    ...root.test,
    projects: [
      ...root.test!.projects!.slice(0, 3),
      {
        extends: "./test/integration/vitest.config.ts",
        root: "test/integration",
        test: { name: "integration" },
      },
    ],
    coverage: {
      enabled: true,
      reportOnFailure: true,
      include: ["src/**/*.ts"],
      // The lint rules are tested inside oxlint and ESLint, in other processes, where nothing is counted.
      exclude: ["src/eslint/**"],
      reporter: [["text", { skipFull: true, maxCols: 160 }], "html", "json"],
    },
  },
});
