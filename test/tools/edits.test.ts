import { expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { openInPerfetto } from "../support/perfetto.js";
import { ALL, directory, jsonLines, output, sh } from "../support/shell.js";

const KEYS = { on: "on", first: "<anonymous>", second: "<anonymous>~2" };

/** A process whose `on` is at line `start`, and whose anonymous functions follow it. */
function version(prefix, calls, start, labels) {
  const lines = { on: { file: "a.js", line: start } };
  for (const [index, label] of labels.entries())
    lines[["first", "second"][index]] = {
      file: "a.js",
      line: start + 1 + index,
      label,
      identity: label,
    };
  return markedFiles(prefix, [calls], { lines, keyOf: (name) => `a.js#${KEYS[name]}` });
}

/** Both processes call `refund()`. Between them, `health()` was put before it, and all moved down. */
const edited = () => ({
  cwd: directory({
    ...version("r", "on(first)", 1, ["refund()", "order()"]),
    ...version("r/process-2", "on(second)", 11, ["health()", "refund()"]),
    ...version("same", "on(first)", 1, ["refund()"]),
    ...version("same/process-2", "on(first)", 1, ["refund()"]),
    ...markedFiles("bare", ["first"], { keyOf: () => "a.js#<anonymous>" }),
  }),
});

const calls = (tree) => tree.match(/(?<=^ +)\S.*/gm);

test.each(
  [
    "flow-tree --lines r",
    "flow-cat -n --lines r | flow-tree --lines",
    "flow-cat r | flow-tree --lines --ids r/ids.properties",
    "flow-tree --lines r/thread-1.flow r/process-2/thread-1.flow",
    "flow-tree --lines --to 'refund()' r",
    "flow-cat -n --lines r | flow-encode --out s; flow-tree --lines s",
    "flow-count r | flow-remap > ids; flow-encode --ids ids --out s r; flow-tree --lines s",
  ].slice(0, ALL ? undefined : 2),
)("each process keeps its labels and lines in %s", async (command) => {
  expect(calls(await output(command, edited()))).toEqual([
    "on  a.js:1",
    "refund()  a.js:2",
    "on  a.js:11",
    "refund()  a.js:13",
  ]);
});

test("a label picks only the calls that have it", async () => {
  expect(await sh("flow-tree --focus 'health()' r", edited())).toMatchObject({
    stdout: "",
    stderr: expect.stringContaining("no call matches health()"),
  });
});

test("a process without lines takes no label from another", async () => {
  expect(calls(await output("flow-tree bare r", edited()))[0]).toMatch(/^<anonymous>/);
});

test("a count has a line only where the processes that made the calls agree", async () => {
  expect(jsonLines(await output("flow-count --lines r", edited()))).toEqual([
    { count: 2, name: "a.js#on", file: "a.js" },
    { count: 1, name: "a.js#<anonymous>", file: "a.js", line: 2 },
    { count: 1, name: "a.js#<anonymous>~2", file: "a.js", line: 13 },
  ]);
});

test("a graph has one node for a function that was renumbered", async () => {
  const dot = await output("flow-graph --format dot r", edited());
  expect(dot.match(/(?<=label=")[^"]*calls?/g)).toEqual([
    "on (a.js)\\n2 calls",
    "refund() (a.js)\\n2 calls",
  ]);
});

test.runIf(ALL)("a timeline has each call at its own line", async () => {
  const query = await openInPerfetto((await sh("flow-graph --format perfetto r", edited())).bytes);
  const sql = `select display_value from slice join args using (arg_set_id)
    where key = 'source.line_number' and name like 'refund%' order by int_value`;
  expect(query(sql)).toEqual([["2"], ["13"]]);
});

test.each(["", "--counts"])("flow-diff %s finds the same calls in both versions", async (flag) => {
  expect(await sh(`flow-diff ${flag} r same`, edited())).toMatchObject({ status: 0, stderr: "" });
});
