import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { readJournal } from "flow-format";
import { describe, expect, test, vi } from "vitest";
import { MAIN_NODES, NODES, PROGRAMS, record, startRecording } from "../support/node.js";
import { directory, run } from "../support/shell.js";

const settings = { cwd: PROGRAMS, options: ["--target", "time.cjs", "--time"] };

/** The rows of flow-count --time by function, and what it said besides. */
async function times(out) {
  const { stdout, stderr } = await run(["flow-count", "--time", out]);
  const rows = stdout.trim().split("\n").map(JSON.parse);
  return { ...Object.fromEntries(rows.map((row) => [row.name.split("#")[1], row])), stderr };
}

describe.each(MAIN_NODES)("on Node $version", ({ node }) => {
  test("every thread has its time, and the program does not notice the ticker", async () => {
    const log = join(directory(), "log");
    const preload = join(
      directory({ "a.cjs": `require("node:fs").appendFileSync(${JSON.stringify(log)}, "x");` }),
      "a.cjs",
    );
    const command = [node, "--require", preload, "time.cjs", "threads"];
    const plain = await run(command, { cwd: PROGRAMS });
    const probe = [node, "-e", `process.on("worker", () => console.log("an event"))`];
    // On some releases the recorder's loader thread is noticed, with time or without.
    const loader = await record(probe, { cwd: PROGRAMS });
    const preloads = readFileSync(log, "utf8");
    const { out, status, stdout, stderr } = await record(command, settings);
    expect({ status, stdout, stderr }).toEqual({
      status: 0,
      stdout: plain.stdout + loader.stdout,
      stderr: "",
    });
    expect(readFileSync(log, "utf8")).toBe(preloads.repeat(2));

    expect(readJournal(out)).toMatchObject({ interval: 1, end: "exit" });
    const files = readdirSync(out).join(" ");
    expect([files.match(/thread-/g).length, files.match(/marks-/g).length]).toEqual([4, 4]);
    const found = await times(out);
    expect(found.stderr).toBe("");
    for (const name of ["sleeps", "inWorker", "forever"])
      expect(found[name].self).toBeGreaterThan(99);
  });
});

const { node } = NODES.at(-1);

test.each(["hangs", "hangsInWorker"])(
  "a killed program keeps its calls, and the time that it hung: %s",
  async (how) => {
    const { out, done } = startRecording([node, "time.cjs", how], settings);
    try {
      const hasHung = async () => {
        const { forever, quick } = await times(out);
        expect([forever.self > 300, quick.count]).toEqual([true, 1000]);
      };
      await vi.waitFor(hasHung, { timeout: 60_000, interval: 200 });
    } finally {
      if (existsSync(out)) process.kill(readJournal(out).pid, "SIGKILL");
    }
    await done;
    const { forever, quick } = await times(out);
    expect([forever.self > 100, quick.count]).toEqual([true, 1000]);
  },
);

test("an idle thread adds no marks", async () => {
  const { out } = await record([node, "time.cjs", "idles"], settings);
  // Its start, its one call, the end of that, and its own end, each in a block at worst.
  expect(statSync(join(out, "marks-0.bin")).size).toBeLessThan(5 * 20);
});

test("time in which no tick comes is not lost", async () => {
  const start = performance.now();
  const { out } = await record([node, "time.cjs", "paused"], settings);
  const elapsed = performance.now() - start;
  const { total } = (await times(out))["programs.paused"];
  expect(total).toBeGreaterThan(999);
  expect(total).toBeLessThan(elapsed);
});

test("a process that records nothing starts no ticker", async () => {
  const cwd = directory({ "a.cjs": "console.log(process.report.getReport().workers.length);" });
  const options = ["--target", ".", "--time"];
  expect((await record([node, "a.cjs"], { cwd, options })).stdout).toBe("0\n");
});
