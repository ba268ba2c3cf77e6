import { join } from "node:path";
import { expect, test } from "vitest";
import { record } from "../support/node.js";
import { directory, output } from "../support/shell.js";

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

test("a target above the working directory takes that directory in too", async () => {
  const top = directory({
    "app/main.cjs": "(function main() { require('../lib/shared.cjs')(); })();",
    "lib/shared.cjs": "module.exports = function shared() {};",
  });
  for (const target of ["../", top]) {
    const { out } = await record([process.execPath, "main.cjs"], {
      cwd: join(top, "app"),
      options: ["--target", target],
    });
    expect(await output(`flow-count --tsv ${out}`)).toBe(
      "1\t../lib/shared.cjs#shared\n1\tmain.cjs#main\n",
    );
  }
});
