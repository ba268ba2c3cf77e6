import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { HAS_JVM, record } from "../support/jvm.js";
import { directory } from "../support/shell.js";

describe.skipIf(!HAS_JVM)("the jar", () => {
  test("tells the launcher of its start, each target that matched, and its end", async () => {
    const report = join(directory(), "report");
    const { stderr } = await record("app.Work", `target=shop.+app.+app.Wo,report=${report}`);
    expect(stderr).toBe("");
    const lines = readFileSync(report, "utf8").trim().split("\n");
    expect(lines.filter((line) => !line.startsWith("recording\t"))).toEqual([
      "started\tjvm",
      "matched\t1",
      "matched\t2",
      "ended\tjvm",
    ]);
  });

  test("says how to write a target that is a pattern or a path", async () => {
    const { stderr } = await record("app.Work", "target=app.*+com/shop/");
    expect(stderr).toContain("so write target=app.+com.shop.;");
  });
});
