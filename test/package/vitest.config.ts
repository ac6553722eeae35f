import { defineConfig } from "vitest/config";

export default defineConfig({
  root: import.meta.dirname,
  test: { globalSetup: "pack.ts", maxWorkers: "100%", testTimeout: 600_000, hookTimeout: 600_000 },
});
