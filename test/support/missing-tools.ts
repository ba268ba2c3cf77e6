import { beforeEach } from "vitest";

// For sh(), which the global set-up also imports, and which so cannot import vitest.
beforeEach((context) => {
  globalThis.skipTest = context.skip;
});
