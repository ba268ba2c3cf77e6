import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/{jvm,node,tools,project}/*.test.ts"],
    globalSetup: "test/support/setup.ts",
    setupFiles: ["test/support/seed.ts", "test/support/missing-tools.ts"],
    // Most tests wait for child processes, so one worker for each core is not too many.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
