import { defineConfig } from "vitest/config";

export default defineConfig({
  root: import.meta.dirname,
  test: { globalSetup: "pack.ts", testTimeout: 600_000, hookTimeout: 600_000 },
});
