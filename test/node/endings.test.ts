import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { limited } from "../support/jvm.js";
import { MAIN_NODES, PROGRAMS, record, startRecording } from "../support/node.js";
import { counts, load, openCalls } from "../support/recordings.js";
import { ALL, directory, output, withPeakMemory } from "../support/shell.js";

const cwd = join(PROGRAMS, "endings");

describe.each(MAIN_NODES)("on Node $version", ({ node }) => {
  test.each([
    ["natural", 0, 1000, [0]],
    ["exit", 3, 1000, [1]],
    ["throws", 1, 1000, [0]],
    ["rejects", 1, 1000, [0]],
    ["exitsInHandler", 3, 1000, [1]],
    ["rethrows", 7, 1000, [0]],
    ["signalExit", 0, 2001, [0]],
    ["signalExitThrows", 1, 2000, [0]],
    ["signalExitExits", 3, 2000, [2]],
    ["mocksFs", 1, 301_000, [0]],
    ["terminates", 0, 2000, [0, 0]],
    ["terminatesNested", 0, 3000, [0, 0, 0]],
    ["leavesWorker", 0, 2000, [1, 0]],
  ])("nothing is lost when the program ends: %s", async (how, status, step, open) => {
    const result = await record([node, "ends.cjs", how], { cwd });
    expect(result.status).toBe(status);
    expect(await counts(result.out)).toMatchObject({ step, inHandler: 1 });
    expect(await openCalls(result.out)).toEqual(open);
    expect((await load(result.out)).warnings).toEqual([]);
  });

  test("calls after the exit event, from code that wraps process.emit, are kept", async () => {
    const { out } = await record([node, "ends.cjs", "wrapsEmit"], {
      cwd,
      options: ["--target", ".", "--compress", "gzip"],
    });
    const [{ tree, open }] = (await load(out)).threads;
    expect({ end: tree.split("\n").slice(-5), open }).toEqual({
      end: ["endings.wrapsEmit.process.emit", "  inHandler", "  steps", "    step", ""],
      open: 0,
    });
  });

  test("a child that is killed as soon as it has sent its result has lost nothing", async () => {
    const { out } = await record([node, "ends.cjs", "killsChild"], { cwd });
    expect((await counts(out)).step).toBe(2000);
  });

  test.each([
    ["nothing", "", true],
    ["a call", "f();", false],
    ["a worker", "new Worker('', { eval: true });", false],
  ])(
    "a killed child is whole only if nothing follows its last message: %s",
    async (_, more, isWhole) => {
      const program = `const { Worker } = require("node:worker_threads");
      if (process.send) {
        const { f } = require("./src/f.cjs");
        f(); process.send(1); f(); process.send(2);
        ${more}
        require("node:fs").writeSync(1, "ready");
        for (;;);
      }
      const child = require("node:child_process").fork(__filename, { silent: true });
      child.stdout.on("data", () => child.kill("SIGKILL"));`;
      const { out, summary } = await record([node, "main.cjs"], {
        cwd: directory({ "main.cjs": program, "src/f.cjs": "exports.f = function f() {};" }),
        options: ["--target", "src/"],
      });
      expect(await counts(out)).toEqual({ f: 2 });
      expect(summary.includes("cut short")).toBe(!isWhole);
      expect((await load(out)).warnings).toHaveLength(isWhole ? 0 : 1);
    },
  );

  test.each([
    ["idle", 1000, [0]],
    ["blockedWorker", 2000, [0, 0]],
  ])(
    "events are saved while the program waits, and a SIGKILL leaves them: %s",
    async (how, step, open) => {
      const { out, done, printed } = startRecording([node, "ends.cjs", how], { cwd });
      await printed("ready");
      await expect.poll(() => counts(out), { timeout: 60_000 }).toMatchObject({ step });
      await expect.poll(() => openCalls(out), { timeout: 60_000 }).toEqual(open);
      process.kill(
        JSON.parse(readFileSync(join(out, "recording.jsonl"), "utf8").split("\n")[0]).pid,
        "SIGKILL",
      );
      expect(await done).toMatchObject({
        signal: "SIGKILL",
        summary: expect.stringContaining("cut short"),
      });
      expect((await counts(out)).step).toBe(step);
      expect(await openCalls(out)).toEqual(open);
    },
  );

  // Many short timeouts, so that some of them fall inside the recorder.
  test.each([["--format=binary", 100], ...(ALL ? [["--compress=gzip", 400]] : [])])(
    "code that a vm timeout cuts short is closed, and all goes on: %s",
    async (option, times) => {
      const { status, stderr, out } = await record([node, "timeouts.cjs", times], {
        cwd,
        options: ["--target=.", option],
      });
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      expect(await output(`flow-count --tsv --depth 1 ${out} | grep after`)).toBe(
        `${times}\ttimeouts.cjs#after\n`,
      );
    },
  );

  test("Ctrl-C stops a busy loop", async () => {
    const { out, child, done, printed } = startRecording([node, "ends.cjs", "busy"], { cwd });
    await printed("ready");
    child.kill("SIGINT");
    expect((await done).signal).toBe("SIGINT");
    expect((await openCalls(out)).length).toBeLessThanOrEqual(1);
  });

  test.runIf(ALL)("caught stack overflows leave a balanced trace", async () => {
    const { out, stderr } = await record([node, "ends.cjs", "overflows"], { cwd });
    expect(stderr).toBe("");
    expect(await output(`flow-tree --depth 2 ${out} | tail -4`)).toMatch(
      /^ {2}endings.overflows .*\n {4}overflow .* ×50 \(threw RangeError\)\n {4}inHandler .*\n {2}inHandler .*\n$/,
    );
  });
});

describe("a recording that stops", () => {
  const works = (...args) => [process.execPath, "works.cjs", ...args];
  const expectOneMessage = ({ status, stdout, stderr }, cause) => {
    expect({ status, stdout }).toEqual({ status: 0, stdout: "done\n" });
    expect(stderr).toMatch(
      new RegExp(`^flow-agent: .*: recording stopped: .*${cause}.*; the program runs on\n$`),
    );
  };

  test.each(["--format=binary", "--format=jsonl", "--compress=gzip"])(
    "at its limit stays within it: %s",
    async (option) => {
      const result = await record(works("20000000"), {
        cwd,
        options: ["--target=.", "--limit=20k", option],
      });
      expectOneMessage(result, "limit");
      const size = Number(await output(`cat ${result.out}/thread-* | wc -c`));
      expect(size).toBeLessThanOrEqual(20_480);
      expect(size).toBeGreaterThan(18_000);
      expect((await counts(result.out)).step).toBeGreaterThan(400);
    },
  );

  test("counts the blocks that its workers' small files take", async () => {
    const program = `const { Worker, isMainThread } = require("node:worker_threads");
function next(left) {
  if (isMainThread && left > 0) new Worker(__filename).on("exit", () => next(left - 1));
}
// Before a signal, the main thread is saved.
if (isMainThread) (function first() {})(), process.kill(process.pid, 0);
next(4);`;
    const result = await record([process.execPath, "a.cjs"], {
      cwd: directory({ "a.cjs": program }),
      options: ["--target=.", "--limit=10k"],
    });
    expect(result.stderr).toContain("limit");
    expect(await output(`ls ${result.out}/thread-* | wc -l`)).toBe("3\n");
  });

  test("when a write fails half way, as on a full disk, keeps whole events", async () => {
    const result = await record([...limited("-f 10000"), ...works("20000000")], {
      cwd,
      options: ["--target=.", "--format=jsonl"],
    });
    expectOneMessage(result, "too large");
    expect(await output(`tail -c 2 ${result.out}/thread-*`)).toBe("}\n");
  });

  test("when out is deleted", async () => {
    const out = join(directory(), "out");
    const result = await record(works("1", out), { cwd, options: ["--target=.", "--out", out] });
    expectOneMessage(result, "deleted");
    expect(result.summary).toContain("nothing could be kept");
  });

  test("when out cannot be made", async () => {
    const out = join(directory({ file: "" }), "file", "out");
    expectOneMessage(
      await record(works("1"), { cwd, options: ["--target=.", "--out", out] }),
      "not a directory",
    );
  });
});

test("memory does not grow with the number of calls", async () => {
  const peak = (calls) =>
    withPeakMemory(`flow-agent --target . --out ${directory()} -- node works.cjs ${calls}`, {
      cwd,
    });
  expect((await peak(100_000_000)).megabytes).toBeLessThan((await peak(1_000_000)).megabytes + 20);
});
