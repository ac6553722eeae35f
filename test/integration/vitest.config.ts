import { defineConfig } from "vitest/config";
import root from "../../vitest.config.js";

export default defineConfig({
  root: import.meta.dirname,
  resolve: root.resolve,
  test: { globalSetup: "../package/pack.ts", maxWorkers: "100%", testTimeout: 120_000, hookTimeout: 120_000 },
});
