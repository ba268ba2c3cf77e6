import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { directory, jsonLines, ORIGINAL, output, sh } from "../support/shell.js";
import { recordingFiles, toBinary, toJsonl } from "../support/traces.js";

const cwd = ORIGINAL;

test.each(["thread-1", "thread-13"])(
  "%s comes out as the original's JSONL, from any form",
  async (thread) => {
    const expected = readFileSync(join(cwd, "shapes-jsonl", `${thread}.jsonl`), "utf8");
    const file = `shapes/${thread}.flow`;
    for (const command of [
      `flow-cat ${file}`,
      `flow-cat < ${file}`,
      `gzip < ${file} | flow-cat -`,
      `flow-cat <(gzip < shapes-jsonl/${thread}.jsonl)`,
      `flow-cat -n ${file} | jq . | flow-cat`,
    ]) {
      expect(await output(command, { cwd }), command).toBe(expected);
    }
  },
);

test("--names puts the depth and the name on entries and exits", async () => {
  const expected = `{"e":"enter","depth":0,"name":"demo.Shapes#seed()I","method":0}
{"e":"exit","depth":0,"name":"demo.Shapes#seed()I","method":0}
{"e":"enter","depth":0,"name":"demo.Shapes#main([Ljava/lang/String;)V","method":8}
{"e":"enter","depth":1,"name":"demo.Shapes#checked(D)D","method":1}
`;
  expect(await output("flow-cat -n shapes/thread-1.flow | sed -n 1,4p", { cwd })).toBe(expected);
  expect(
    await output(
      "flow-cat --names --ids shapes/ids.properties < shapes/thread-1.flow | sed -n 1,4p",
      { cwd },
    ),
  ).toBe(expected);
});

const twoProcesses = () =>
  directory({
    ...recordingFiles("r", [["main", "a(b)"]]),
    ...recordingFiles("r/process-2", [["main", "c"]]),
  });

test.each([
  ["r", ["thread-1", "process-2/thread-1"]],
  ["r/thread-1.flow r/process-2/thread-1.flow", ["thread-1", "process-2/thread-1"]],
  ["r/process-2", ["thread-1"]],
])("%s labels its threads", async (inputs, labels) => {
  const text = await output(`flow-cat ${inputs}`, { cwd: twoProcesses() });
  expect(text).toMatch(/^\{"e":"enter","thread":"thread-1","method":0\}\n/);
  expect([...new Set(jsonLines(text).map(({ thread }) => thread))]).toEqual(labels);
});

test("each process's events get that process's names, also through a pipe", async () => {
  const cwd = twoProcesses();
  const named = await output("flow-cat -n r", { cwd });
  expect(jsonLines(named).at(-1).name).toBe("p.T#c()V");
  expect(await output("flow-cat r | flow-cat -n --ids r/ids.properties", { cwd })).toBe(named);
  expect(await output("flow-cat -n r | flow-cat -n", { cwd })).toBe(named);
  const elsewhere = await sh(
    "cp r/ids.properties .; flow-cat r | flow-cat -n --ids ids.properties",
    { cwd },
  );
  expect(elsewhere).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("process-2/ids.properties does not exist"),
  });
});

test.each([
  ["a cut entry", Buffer.from("8500c0", "hex"), 0, "t: byte 2: the last event is incomplete"],
  ["a cut line", `${toJsonl([5, null])}{"e":"en`, 0, "t: line 3: the last event is incomplete"],
  [
    "an endless number",
    Buffer.from(`8500${"ff".repeat(50)}`, "hex"),
    1,
    "t: byte 2: a number that does not end",
  ],
  ["an exit too many", Buffer.from("8500008500", "hex"), 1, "t: byte 2: an exit with no call open"],
  [
    "too long a run of exits",
    Buffer.from("85038500", "hex"),
    1,
    "t: byte 1: an exit with no call open",
  ],
  [
    "too large an ID",
    Buffer.from("8500c080808010", "hex"),
    1,
    "t: byte 2: a method ID above the limit",
  ],
])("%s gives what came before it", async (_, t, status, message) => {
  expect(await sh("flow-cat t", { cwd: directory({ t }) })).toMatchObject({
    status,
    stdout: toJsonl([5, null]),
    stderr: expect.stringMatching(`^flow-cat: ${message}.*\n$`),
  });
});

test.each([
  [{}, "ids.properties does not exist", 0],
  [{ "ids.properties": "a#b=1\n" }, "method 7 is not in ids.properties", 1],
  [{ "ids.properties": "" }, "a shell redirect may have overwritten it", 0],
  [
    { "recording.jsonl": '{"type":"start","version":3}\n' },
    "format version 3 needs newer flow tools",
    0,
  ],
])("a problem beside the trace is named: %j", async (files, message, lines) => {
  const cwd = directory({ "thread-1.flow": toBinary([1, 7]), ...files });
  const { status, stdout, stderr } = await sh("flow-cat -n thread-1.flow", { cwd });
  expect([status, jsonLines(stdout).length]).toEqual([1, lines]);
  expect(stderr).toContain(message);
});

test.each([
  ["flow-cat .", "no recording here"],
  ["zstd -c t | flow-cat", "pipe it through zstd -dc"],
  ["(gzip < t; echo rubbish) | flow-cat", "damaged gzip data"],
  ["(gzip < t; printf '\\0'; gzip < t) | flow-cat", "damaged gzip data after byte 21"],
  ["flow-cat t >> t", "is the output too"],
])("%s is refused", async (command, message) => {
  expect(await sh(command, { cwd: directory({ t: toBinary([1]) }) })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test("an empty trace has no events", async () => {
  expect(await sh("flow-cat")).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test("a key may stand in place of the ID", async () => {
  const input = '{"e":"enter","method":"shop.Cart#total()I"}\n{"e":"exit"}\n';
  const expected = "1\tshop.Cart#total()I\n";
  expect(await output("flow-count --tsv", { input })).toBe(expected);
  expect(await output("flow-cat -n | flow-count --tsv", { input })).toBe(expected);
  expect(await output("flow-tree", { input })).toBe("stdin\n  Cart.total()\n");
});
