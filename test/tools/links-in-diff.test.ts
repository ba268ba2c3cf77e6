import { join } from "node:path";
import { diff } from "flow-diff";
import { describe, expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { directory, sh } from "../support/shell.js";

const options = { keyOf: (name) => `a.js#${name}`, tests: { 1: ["one", "passed"] } };
const cwd = directory({
  ...markedFiles(
    "a",
    ["#1 m(^1 s ^2 b~1 c~2)~3 >2 b_(x) >1 c_(y) >0 m_", "<1.1 t <1.2 u"],
    options,
  ),
  // The callees finish in another order, and other threads run the tasks.
  ...markedFiles(
    "same",
    ["#1 m(^1 s ^2 b~1 c~2)~3 >1 c_(y) >2 b_(x) >0 m_", "<1.2 u", "<1.1 t"],
    options,
  ),
  // The same calls, but each task has the other's cause.
  ...markedFiles(
    "other",
    ["#1 m(^1 s ^2 b~1 c~2)~3 >2 b_(y) >1 c_(x) >0 m_", "<1.2 t <1.1 u"],
    options,
  ),
  ...markedFiles(
    "again",
    ["#1 m(^1 s ^2 b~1 c~2)~3 >2 b_(x)~1 >0 b_ >2 c_(y) >1 m_", "<1.1 t <1.2 u"],
    options,
  ),
  ...markedFiles("plain", ["#1 m(s b c) b_(x) c_(y) m_", "t u"], options),
});
const compare = (a, b, rules) => diff(join(cwd, a), join(cwd, b), rules);

describe.each([{}, { by: "test" }, { counts: true }, { by: "test", counts: true }])(
  "%j",
  (rules) => {
    test("scheduling is no difference, and neither is one more await", async () => {
      expect(await compare("a", "same", rules)).toEqual([]);
      expect(await compare("a", "again", rules)).toEqual([]);
      expect(await compare("a", "again", { ...rules, sync: true })).not.toEqual([]);
    });

    test("a side without links makes it as with sync, and says so once", async () => {
      for (const [a, b] of [
        ["a", "plain"],
        ["plain", "a"],
      ]) {
        const warnings = [];
        expect(await compare(a, b, { ...rules, warn: (text) => warnings.push(text) })).toEqual([]);
        expect(warnings).toEqual([
          `${join(cwd, "plain")} has no links, so both sides are compared as with --sync`,
        ]);
      }
    });
  },
);

test.each(["thread", "test"])("by %s, a call under another cause is a difference", async (by) => {
  expect(await compare("a", "other", { by })).toMatchObject([
    { type: "parted", stack: ["a.js#m"], a: { name: "a.js#t" }, b: { name: "a.js#u" } },
  ]);
  expect(await compare("a", "other", { by, filter: { focus: ["b"] } })).toMatchObject([
    { type: "parted", stack: ["a.js#b"], a: { name: "a.js#x" }, b: { name: "a.js#y" } },
    ...(by === "thread" ? [{ type: "added" }, { type: "removed" }] : []),
  ]);
});

test.each([
  ["flow-cat -n --marks same | flow-diff --hide b a -", ""],
  ["flow-cat -n --marks same | flow-diff --by test - a", ""],
  ["flow-cat -n --marks same | flow-diff --counts - a", ""],
  ["flow-diff --test one <(flow-cat -n --marks a) plain", "plain has no links"],
])("%s", async (command, message) => {
  const { status, stdout, stderr } = await sh(command, { cwd });
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toEqual(message && expect.stringContaining(message));
});

describe.each(["thread", "test"])("by %s, the tasks of one hand-over", (by) => {
  const cwd = directory({
    ...markedFiles("a", ["#1 m(^1 z)", "<1.1 w(x) w(^1) w!A", "<1.1 w(y) w <2.1 p q"], options),
    ...markedFiles(
      "same",
      ["#1 m(^1 z)", "<1.1 w w(y) <3.1 q", "<1.1 w!A w(^1) w(x) <3.1 p"],
      options,
    ),
    ...markedFiles("other", ["#1 m(^1 z)", "<1.1 w(x) w(^1) w!A", "<1.1 w(x) w <2.1 p q"], options),
  });

  test("may come in any order", async () => {
    expect(await diff(join(cwd, "a"), join(cwd, "same"), { by })).toEqual([]);
  });

  test("are still compared", async () => {
    const [first] = await diff(join(cwd, "a"), join(cwd, "other"), { by });
    expect(first).toMatchObject({ type: "parted", stack: ["a.js#m", "a.js#w"] });
  });
});
