import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { toPack } from "../support/pack.js";
import { ALL, directory, jsonLines, output, sh } from "../support/shell.js";
import { recordingFiles, toBinary } from "../support/traces.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const processIn = (root, index) => (index === 0 ? root : `${root}/process-${index + 1}`);

const sizeOf = (root) =>
  readdirSync(root, { recursive: true })
    .map((name) => statSync(join(root, name)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);

test.each([
  ["long traces", 2000, 1],
  ["traces that gzip makes larger", 1, 5],
])("flow-encode does not grow a recording of many processes with %s", async (_, calls, threads) => {
  const processes = range(6).map((index) =>
    recordingFiles(
      processIn("r", index),
      range(threads).map(() => ["t", `f${index}x0 `.repeat(calls)]),
      { names: range(200).map((method) => `f${index}x${method}`) },
    ),
  );
  const cwd = directory(Object.assign({}, ...processes));
  const { stderr, status } = await sh(
    `flow-count r | tee counts | flow-remap > ids; flow-encode --ids ids --compress gzip --out s r
     flow-count s | cmp - counts`,
    { cwd },
  );
  const [before, after] = ["r", "s"].map((name) => sizeOf(join(cwd, name)));
  expect(status).toBe(0);
  expect(after).toBeLessThanOrEqual(before);
  expect(stderr).toContain(`(${((100 * after) / before).toFixed(1)}%)`);
  const lineOfCalled = (file) => /^p.T#f5x0\(.*/m.exec(readFileSync(join(cwd, file), "utf8"))[0];
  expect(lineOfCalled("s/process-6/ids.properties")).toBe(lineOfCalled("ids"));
});

test.runIf(ALL).each([
  ["short", "a(b!Oops)"],
  ["long", `a(b!Oops) ${"b ".repeat(100)}`],
])("flow-encode does not grow a pack of %s threads", async (_, calls) => {
  const files = markedFiles("", [calls]);
  const records = range(300).flatMap((id) => [
    [3, id, Buffer.from(`v${id}`)],
    [2, id, files["/marks-1.bin"]],
    [1, id, files["/thread-1.flow"]],
  ]);
  const cwd = directory({
    "r/threads.pack": toPack(records),
    "r/ids.properties": files["/ids.properties"],
    "r/recording.jsonl": files["/recording.jsonl"]
      .replace('"version":1', '"version":2')
      .replace(/.*"type":"thread".*\n/, ""),
  });
  await output("flow-count r | flow-remap > ids; flow-encode --ids ids --compress gzip --out s r", {
    cwd,
  });
  const [before, after] = ["r", "s"].map((name) => sizeOf(join(cwd, name)));
  expect(after).toBeLessThanOrEqual(calls.length > 100 ? before / 2 : before);
  for (const tool of ["flow-tree", "flow-count"])
    expect(await output(`${tool} s`, { cwd })).toBe(await output(`${tool} r`, { cwd }));
});

/** Tests that take turns, and whose last calls differ between the sides. */
function differingTests(count, turns) {
  const tests = Object.fromEntries(
    range(count).map((index) => [index + 1, [`t${index}`, "passed"]]),
  );
  const turn = (calls) =>
    range(count)
      .map((index) => `#${index + 1} ${calls} `)
      .join("");
  const side = (name, last) =>
    markedFiles(name, [turn("a(b)").repeat(turns) + turn(last)], { tests });
  return directory({ ...side("a", "c"), ...side("b", "d"), "tmp/.keep": "" });
}

test("flow-diff --by test keeps apart the calls of tests that take turns", async () => {
  const { stdout } = await sh("flow-diff --by test --json a b", { cwd: differingTests(50, 4) });
  expect(jsonLines(stdout).map(({ calls, a, b }) => [calls, a.name, b.name])).toEqual(
    Array(50).fill([8, "p.T#c()V", "p.T#d()V"]),
  );
});

test.each([
  ["flow-diff --by test a b", 2, /^flow-diff: \S+\/tmp: (.*); set TMPDIR to another directory\n$/],
  ["flow-diff a - < a/thread-1.flow --ids a/ids.properties", 2, /^flow-diff: \S+\/tmp: (.*); set/],
  ["flow-encode --out out/s a", 1, /^flow-encode: \S+\/out: (.*)\n$/],
])("%s names the directory that has no room", async (command, status, message) => {
  const cwd = differingTests(50, 20);
  const result = await sh(`mkdir out; trap '' XFSZ; ulimit -f 1; TMPDIR=$PWD/tmp ${command}`, {
    cwd,
  });
  expect(result.status).toBe(status);
  expect(message.exec(result.stderr)?.[1]).toBe("cannot write temporary files: file too large");
  expect(["tmp", "out"].flatMap((name) => readdirSync(join(cwd, name)))).toEqual([".keep"]);
});

test("flow-diff finds the one thread of thousands that differs", async () => {
  const side = (name, odd) => ({
    [`${name}/threads.pack`]: toPack(
      range(3000).map((id) => [1, id, toBinary([0, id === odd ? 3 : 1 + (id % 2), null, null])]),
    ),
    [`${name}/ids.properties`]: "a=0\nb=1\nc=2\nd=3\n",
  });
  const cwd = directory({ ...side("a"), ...side("b", 2998) });
  expect(jsonLines((await sh("flow-diff --json a b", { cwd })).stdout)).toMatchObject([
    { type: "parted", threadB: { label: "thread-2998" }, a: { name: "b" }, b: { name: "d" } },
    { type: "added", name: "d", a: 0, b: 1 },
    { type: "changed", name: "b", a: 1500, b: 1499 },
  ]);
});

test("flow-diff tells packed threads apart by their throws, and leaves out those not asked for", async () => {
  const side = (name, last) => {
    const files = markedFiles("", ["a", "a", "a", last]);
    const records = [1, 2, 3, 4].flatMap((id) => [
      [2, id, files[`/marks-${id}.bin`] ?? Buffer.alloc(0)],
      [1, id, files[`/thread-${id}.flow`]],
    ]);
    return {
      [`${name}/threads.pack`]: toPack(records),
      [`${name}/ids.properties`]: files["/ids.properties"],
      [`${name}/recording.jsonl`]: files["/recording.jsonl"],
    };
  };
  const cwd = directory({ ...side("a", "a"), ...side("b", "a!Oops") });
  expect(jsonLines((await sh("flow-diff --json a b", { cwd })).stdout)).toMatchObject([
    { type: "parted", threadB: { label: "thread-4" }, b: { threw: "Oops" } },
  ]);
  expect(await output("flow-diff --thread thread-2 a b", { cwd })).toBe("");
});

test
  .runIf(ALL)
  .each(["flow-diff r r", "flow-count r | flow-remap > ids; flow-encode --ids ids --out s r"])(
  "%s does not keep the mapping of every process",
  async (command) => {
    const names = range(5000).map((method) => `handler${method}`);
    const files = recordingFiles("r", [["main", "handler7 ".repeat(300)]], { names });
    const copies = range(150).flatMap((index) =>
      Object.entries(files).map(([name, bytes]) => [processIn("r", index) + name.slice(1), bytes]),
    );
    const env = { NODE_OPTIONS: "--max-old-space-size=64" };
    expect(await output(command, { cwd: directory(Object.fromEntries(copies)), env })).toBe("");
  },
);
