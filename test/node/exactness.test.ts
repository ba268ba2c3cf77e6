import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { countCalls, readIds } from "flow-format";
import { describe, expect, test } from "vitest";
import { NODES, PROGRAMS, record } from "../support/node.js";
import { ALL, directory, run } from "../support/shell.js";

/** A file's functions in the order that they start, which is the order of their IDs. */
function functionsOf(source) {
  const found = [];
  const visit = (node) => {
    if (/Function(Declaration|Expression)$/.test(node.type)) found.push(node);
    for (const value of Object.values(node))
      for (const child of [value].flat()) if (child?.type) visit(child);
  };
  visit(parse(source, { ecmaVersion: "latest" }));
  return found.sort((a, b) => a.start - b.start);
}

describe.each([
  { ...NODES[0], name: "acorn", target: "acorn/", atLeast: 150 },
  { ...NODES.at(-1), name: "acorn", target: "acorn/", atLeast: 150 },
  ...(ALL ? [{ ...NODES.at(-1), name: "typescript-5", target: "typescript/", atLeast: 1500 }] : []),
])("$name on Node $version", ({ node, name, target, atLeast }) => {
  test("prints the same, and each function's count is V8's own", async () => {
    const file = join(directory(), "counts.json");
    const plain = await run([node, "coverage.cjs", name, file], { cwd: PROGRAMS });
    const { out, stdout, stderr } = await record([node, "coverage.cjs", name], {
      cwd: PROGRAMS,
      options: ["--target", target],
    });
    expect({ stdout, stderr }).toEqual({ stdout: plain.stdout, stderr: "" });

    const coverage = JSON.parse(readFileSync(file, "utf8"));
    const functions = functionsOf(readFileSync(coverage.file, "utf8"));
    const byEnd = new Map();
    for (const [range] of coverage.functions.map(({ ranges }) => ranges)) {
      byEnd.set(range.endOffset, [...(byEnd.get(range.endOffset) ?? []), range]);
    }
    // V8 starts a method at its name, and lists no function inside one that never ran.
    const theirs = functions.map(({ start, end }, index) => {
      const enclosing = functions[index - 1]?.end === end ? functions[index - 1].start : -1;
      const range = byEnd.get(end)?.findLast(({ startOffset }) => startOffset <= start);
      return range && range.startOffset > enclosing ? range.count : 0;
    });

    const keys = [...readIds(join(out, "ids.properties")).entries()]
      .map(([key]) => key)
      .filter((key) => !key.endsWith("@resume"));
    const { byName } = await countCalls([out]);
    expect(keys).toHaveLength(functions.length);
    expect(
      keys.map((key, i) => [key, byName.get(key), theirs[i]]).filter(([, ours, v8]) => ours !== v8),
    ).toEqual([]);
    expect(theirs.filter((count) => count > 0).length).toBeGreaterThan(atLeast);
  });
});
