import { formatRow } from "flow-count";
import { remap } from "flow-remap";
import { expect, test } from "vitest";
import { inChunks } from "../support/traces.js";

test.each([
  ['"q.js#f', '"""q.js#f"'],
  ['"a.js#"', '"""a.js#"""'],
  ["=SUM(1).js#f", "'=SUM(1).js#f"],
  ["+page.js#load", "'+page.js#load"],
  ["-x.js#f", "'-x.js#f"],
  ["@SUM(1).js#f", "'@SUM(1).js#f"],
  ["'=x.js#f", "''=x.js#f"],
  ["'x.js#f", "'x.js#f"],
  ["@shop/cart/index.js#f", "@shop/cart/index.js#f"],
  ['a.js#it("a=b")', 'a.js#it("a=b")'],
])("%s is the cell %s, which flow-remap reads back", async (name, cell) => {
  const row = formatRow({ count: 1, name }, true);
  expect(row).toBe(`1\t${cell}\n`);
  expect((await remap([inChunks(Buffer.from(row))])).keyOf(0)).toBe(name);
});

test("every column is escaped", () => {
  expect(formatRow({ count: 1, caller: "=a", callee: "-b", file: "+c.js", line: 2 }, true)).toBe(
    "1\t'=a\t'-b\t'+c.js:2\n",
  );
});
