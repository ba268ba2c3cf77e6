import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/{jvm,node,tools,project}/*.test.ts"],
    globalSetup: "test/support/setup.ts",
    setupFiles: ["test/support/seed.ts", "test/support/missing-tools.ts"],
    // Many tests wait, so a spare worker keeps the cores busy.
    maxWorkers: availableParallelism() + 1,
    // These only end a hang. The heaviest tests must fit on a machine that is several times slower.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
