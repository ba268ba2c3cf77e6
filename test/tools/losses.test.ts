import { readdirSync, rmSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { writeRecording } from "flow-format";
import { describe, expect, test } from "vitest";
import { HAS_JVM, record as recordJvm } from "../support/jvm.js";
import { record as recordNode } from "../support/node.js";
import { load } from "../support/recordings.js";
import { ALL, directory, output, sh } from "../support/shell.js";
import { recordingFiles } from "../support/traces.js";

const warningsOf = async (path) => (await load(path)).warnings.join("\n");
const tracesIn = (out) => readdirSync(out).filter((name) => name.startsWith("thread"));

const PROGRAM = `
const { Worker, isMainThread } = require("worker_threads");
function work() {}
for (let i = 0; i < 1000; i++) work();
if (isMainThread) new Worker(__filename);`;

const ofNode = async (...options) =>
  (
    await recordNode(["node", "main.js"], {
      cwd: directory({ "main.js": PROGRAM }),
      options: ["--target", ".", ...options],
    })
  ).out;
const ofJvm = async (options) => (await recordJvm("app.Recursion", `target=app.${options}`)).out;

const RECORDERS = [
  ["Node", () => ofNode()],
  ...(ALL ? [["Node, JSONL", () => ofNode("--format", "jsonl")]] : []),
  ...(ALL ? [["Node, gzip", () => ofNode("--compress", "gzip")]] : []),
  ...(HAS_JVM ? ["", ",pack=true", ...(ALL ? [",format=jsonl", ",compress=gzip"] : [])] : []).map(
    (options) => [`the JVM${options}`, () => ofJvm(options)],
  ),
];

test.each(RECORDERS)("%s: a trace that is cut or lost gives a warning", async (_, record) => {
  const out = await record();
  expect(await warningsOf(out)).toBe("");
  const sizes = tracesIn(out).map((name) => statSync(join(out, name)).size);
  const all = sizes.reduce((a, b) => a + b);
  const first = join(out, tracesIn(out)[0]);
  for (const size of [sizes[0] - 1, 0]) {
    truncateSync(first, size);
    expect(await warningsOf(out)).toContain(
      `a trace was cut short: ${all - sizes[0] + size} of the ${all} bytes`,
    );
  }
  rmSync(first);
  expect(await warningsOf(out)).toMatch(/has no (trace of thread-\d+, which|threads.pack)/);
});

describe("a recording whose journal gives its size", () => {
  const files = recordingFiles("r", [
    ["main", "a(b) a(b)"],
    ["worker", "b"],
  ]);
  files["r/recording.jsonl"] = files["r/recording.jsonl"].replace(
    '"exit"',
    '"exit","traces":{"suffix":".flow","bytes":8}',
  );
  const cut = { ...files, "r/thread-1.flow": files["r/thread-1.flow"].subarray(0, 3) };
  const CUT = "r: a trace was cut short: 5 of the 8 bytes that were recorded are here\n";

  test("is seen to be cut by every tool, and in a file that is given alone", async () => {
    const cwd = directory(cut);
    const commands = ["cat r", "count r/thread-1.flow", "tree r", "graph r", "diff r r"];
    for (const { status, stderr } of await Promise.all(
      commands.map((command) => sh(`flow-${command}`, { cwd })),
    ))
      expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining(CUT) });
  });

  test("is whole when it is compressed by hand, filtered, or read in part", async () => {
    const cwd = directory(files);
    for (const filter of [{ depth: 1 }, { thread: ["worker"] }]) {
      const copy = directory();
      await writeRecording(join(cwd, "r"), copy, { filter });
      expect(await warningsOf(copy)).toBe("");
    }
    await output("gzip r/thread-1.flow", { cwd });
    expect(await warningsOf(join(cwd, "r"))).toBe("");
    rmSync(join(cwd, "r/thread-1.flow.gz"));
    expect(await warningsOf(join(cwd, "r/thread-2.flow"))).toBe("");
  });

  test("stays cut when it is re-encoded", async () => {
    const copy = directory();
    await writeRecording(join(directory(cut), "r"), copy);
    expect(await warningsOf(copy)).toContain("a trace was cut short");
  });
});

test("a killed recorder may have listed its last thread only", async () => {
  const files = recordingFiles("r", Array(3).fill(["worker", "a"]));
  files["r/recording.jsonl"] = files["r/recording.jsonl"].replace(/.*"end".*\n/, "");
  const out = join(directory(files), "r");
  rmSync(join(out, "thread-3.flow"));
  expect(await warningsOf(out)).toMatch(/^.*may be cut short$/);
  rmSync(join(out, "thread-1.flow"));
  expect(await warningsOf(out)).toContain("has no trace of thread-1, which");
});

test("a process that is missing gives a warning", async () => {
  const files = {};
  for (const path of ["r", "r/process-2", "r/process-3"]) {
    Object.assign(files, recordingFiles(path, [["main", "a"]]));
    files[`${path}/recording.jsonl`] += '{"type":"start","version":1,"pid":1}\n';
  }
  const out = join(directory(files), "r");
  expect(await warningsOf(out)).toBe("");
  rmSync(join(out, "process-2"), { recursive: true });
  expect(await warningsOf(out)).toContain("has process-3 but not process-2");
});
