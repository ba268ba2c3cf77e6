import { expect, test } from "vitest";
import { record } from "../support/node.js";
import { directory } from "../support/shell.js";

test("the closing line names the targets that matched nothing, and no other", async () => {
  const { summary } = await record([process.execPath, "src/main.cjs"], {
    cwd: directory({
      "src/main.cjs": "(function main() {})();",
      "unloaded/spare.cjs": "(function spare() {})();",
    }),
    options: ["--target", "nosuch+src/+unloaded/"],
  });
  expect(summary).toMatch(
    /^flow-agent: recorded 1 thread .*; no method matched --target nosuch\+unloaded\/\n$/,
  );
});

test("a target that loads and has no function is said to have matched no method", async () => {
  const { summary } = await record([process.execPath, "src/main.cjs"], {
    cwd: directory({ "src/main.cjs": "1;" }),
    options: ["--target", "src/"],
  });
  expect(summary).toContain("nothing was recorded: no method matched --target src/");
});
