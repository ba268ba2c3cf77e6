import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { NODES, PROGRAMS, record } from "../support/node.js";
import { expectedTree, load } from "../support/recordings.js";

const cwd = join(PROGRAMS, "trees");

describe.each(NODES)("on Node $version", ({ node, major }) => {
  const files = readdirSync(cwd).filter(
    (name) => major >= Number(/node(\d+)/.exec(name)?.[1] ?? 0),
  );

  test.each(files)("%s makes the calls that it lists", async (file) => {
    const { out, stderr } = await record([node, file], { cwd });
    expect(stderr).toBe("");
    const tree = expectedTree(readFileSync(join(cwd, file), "utf8"));
    expect(await load(out)).toEqual({
      threads: [{ name: "main", label: "thread-0", tree, open: 0 }],
      warnings: [],
    });
  });
});
