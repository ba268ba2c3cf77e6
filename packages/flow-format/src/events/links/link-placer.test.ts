import { join } from "node:path";
import { expect, test } from "vitest";
import { markedFiles } from "../../../../../test/support/marks.js";
import { directory } from "../../../../../test/support/shell.js";
import { read } from "../../filters/read.js";

test("a call settles no earlier than the callee that it returned, though the ticks are late", async () => {
  // The recorder's own clock says 5 ms, and the tick that sees the callee end says 12.
  const files = markedFiles("r", ["a(b~1)~2 +5 >1 b_(=0 +7) +20 c"]);
  const settles = [];
  const options = { marks: ["time"], givesLinks: true };
  for await (const { marks } of read([join(directory(files), "r")], options))
    settles.push(...marks.flatMap(({ link }) => (link?.kind === "settle" ? link.time : [])));
  expect(settles).toEqual([12]);
});
