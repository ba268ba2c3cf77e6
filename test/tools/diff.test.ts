import { expect, test } from "vitest";
import { directory, jsonLines, ORIGINAL, sh } from "../support/shell.js";
import { recordingFiles } from "../support/traces.js";

/** Compares two recordings whose IDs and thread numbers differ. */
function compare(a, b, command = "flow-diff a b") {
  const files = {
    ...recordingFiles("a", a),
    ...recordingFiles("b", b, { names: ["z", "c", "b"], firstThread: 7 }),
  };
  return sh(command, { cwd: directory(files) });
}

test.each([
  "flow-diff shapes shapes-jsonl",
  "flow-diff shapes shapes-optimized",
  "flow-diff shapes/thread-1.flow shapes-jsonl/thread-1.jsonl",
  "flow-cat -n shapes-optimized | flow-diff shapes -",
  "flow-diff <(flow-cat -n shapes) <(flow-cat -n shapes-optimized | gzip)",
])("%s finds no difference", async (command) => {
  expect(await sh(command, { cwd: ORIGINAL })).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test("a mapping may come from a pipe", async () => {
  const command =
    "flow-diff --ids <(cat shapes/ids.properties) shapes/thread-1.flow <(cat shapes/thread-13.flow)";
  expect(await sh(command, { cwd: ORIGINAL })).toMatchObject({ status: 1, stderr: "" });
});

test.each([
  ["--focus nosuch", 2, /nosuch.*\n.*nothing was compared\n$/],
  ["--counts --focus nosuch", 2, /nosuch.*\n.*nothing was compared\n$/],
  ["--focus p.T#c", 1, /^$/],
  ["--hide p.T#b --hide p.T#c", 0, /^$/],
])("%s is judged by what it matches on both sides", async (filter, status, message) => {
  const result = await compare([["main", "a(b)"]], [["main", "a(c)"]], `flow-diff ${filter} a b`);
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test("it shows where the calls part, and which counts differ", async () => {
  const result = await compare(
    [
      ["main", "a(b(c) b(d))"],
      ["gone", "c"],
      ["too", "d"],
    ],
    [["main", "a(b(c) b(e e))"]],
  );
  expect(result).toMatchObject({ status: 1, stderr: "" });
  expect(result.stdout).toBe(`--- a
+++ b

main (thread-1) / main (thread-7): the calls part after 4 calls
  in T.a()
  in T.b()
- calls T.d()
+ calls T.e()

threads on one side only
- gone (thread-2)
- too (thread-3)

methods added
+ T.e(): 0 -> 2

methods removed
- T.d(): 2 -> 0

methods changed
  T.c(): 2 -> 1
`);
});

test.each([
  [
    "a(b c)",
    "a(b) c",
    { calls: 2, stack: ["p.T#a()V"], a: { e: "enter", name: "p.T#c()V" }, b: { e: "exit" } },
  ],
  [
    "a(b(c))",
    "a(b(c",
    { calls: 3, stack: ["p.T#a()V", "p.T#b()V"], a: { e: "exit" }, b: { e: "end" } },
  ],
])("--json gives the parting of %s and %s", async (a, b, parting) => {
  const { stdout } = await compare([["main", a]], [["main", b]], "flow-diff --json a b");
  const threads = {
    threadA: { label: "thread-1", name: "main" },
    threadB: { label: "thread-7", name: "main" },
  };
  expect(jsonLines(stdout)).toEqual([{ type: "parted", ...threads, ...parting }]);
});

test.each([
  [
    "by name",
    [
      ["x", "a(b)"],
      ["y", "a(c)"],
    ],
    [
      ["y", "a(c)"],
      ["x", "a(b)"],
    ],
  ],
  [
    "by first method",
    [
      ["x", "a"],
      ["y", "b"],
    ],
    [
      ["", "b"],
      ["other", "a"],
    ],
  ],
  [
    "by content, among threads that are alike",
    [
      ["w", "a(b)"],
      ["w", "a(c)"],
    ],
    [
      ["w", "a(c)"],
      ["w", "a(b)"],
    ],
  ],
])("threads are paired %s", async (_, a, b) => {
  expect(await compare(a, b)).toMatchObject({ status: 0, stdout: "" });
});

test.each([
  ["flow-diff a b", 1],
  ["flow-diff --counts a b", 0],
  ["flow-diff --hide p.T#b a b", 0],
  ["flow-diff --depth 1 a - < <(flow-cat -n b)", 0],
  ["flow-diff --thread x --counts a b", 1],
  ["flow-diff a b | true", 1],
  ["flow-diff a missing", 2],
  ["flow-diff a", 2],
  ["rm b/ids.properties; flow-diff a b", 2],
])("with work that moved between threads, %s ends with %i", async (command, status) => {
  const result = await compare(
    [
      ["x", "a(b b)"],
      ["y", "a"],
    ],
    [
      ["x", "a(b)"],
      ["y", "a(b)"],
    ],
    command,
  );
  expect(result.status).toBe(status);
});

test.each([
  ["late", (common) => [`m(${common} c)`, `m(${common} b z(b))`]],
  ["early", (common) => [`m(c ${common})`, `m(z ${common} ${common})`]],
])("the counts after a parting that comes %s are those of --counts", async (_, sides) => {
  const [a, b] = sides("a(b b(c)) ".repeat(20_000)).map((calls) => [
    ["main", calls],
    ["other", "b(c) z"],
  ]);
  const rows = async (flags) =>
    jsonLines((await compare(a, b, `flow-diff --json ${flags} a b`)).stdout);
  const [parting, ...counts] = await rows("");
  expect(parting.type).toBe("parted");
  expect(counts.length).toBeGreaterThan(1);
  expect(counts).toEqual(await rows("--counts"));
});
