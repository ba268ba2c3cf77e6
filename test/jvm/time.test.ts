import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { readJournal } from "flow-format";
import { describe, expect, onTestFinished, test } from "vitest";
import { HAS_JVM, jdksFrom, record, startRecording } from "../support/jvm.js";
import { jsonLines, output, sh } from "../support/shell.js";

// A third of each stay.
const AT_LEAST = 100;

async function timed(main, options, settings) {
  const before = Date.now();
  const { out, stderr } = await record(main, `target=app.Timed,${options}`, settings);
  const took = Date.now() - before;
  const counted = await sh(`flow-count --time ${out}`);
  expect(stderr + counted.stderr).toBe("");
  const rows = jsonLines(counted.stdout).map((row) => [/#([^(]+)/.exec(row.name)[1], row]);
  return { out, before, took, times: Object.fromEntries(rows) };
}

function expectStays({ times, took }) {
  for (const name of ["sleep", "afterReturn", "onOther", "exit"]) {
    expect(times[name].self, name).toBeGreaterThan(AT_LEAST);
  }
  expect(times.spin.total).toBeGreaterThan(AT_LEAST);
  expect(times.main.total).toBeLessThan(took);
}

describe.skipIf(!HAS_JVM)("time", () => {
  test("falls to calls that sleep, spin, outlast a callee or are open at the end", async () => {
    const run = await timed("app.Timed", "time=true,throws=true");
    expectStays(run);
    const { extras, epoch, interval } = readJournal(run.out);
    expect({ extras, interval }).toEqual({ extras: ["throws", "time"], interval: 1 });
    expect(readdirSync(run.out)).not.toContain("clock.bin");
    expect(epoch).toBeGreaterThanOrEqual(run.before);
    expect(epoch).toBeLessThan(run.before + run.took);
  });

  test("of a call that hangs outlives a kill, and encoding", async () => {
    const { out, child, done, printed } = startRecording(
      ["app.Endings", "wait", "free"],
      "target=app.,time=true",
    );
    onTestFinished(() => child.kill("SIGKILL"));
    await printed("ready");
    const idled = async (path) =>
      jsonLines((await sh(`flow-count --time --to Endings.idle ${path}`)).stdout)[0]?.self ?? 0;
    await expect.poll(() => idled(out), { timeout: 60_000 }).toBeGreaterThan(500);
    child.kill("SIGKILL");
    await done;
    expect(await idled(out)).toBeGreaterThan(500);
    await output(`flow-encode --out ${out}2 ${out}`);
    expect(await idled(`${out}2`)).toBe(await idled(out));
  });

  test("takes an interval, with ASM's probes and gzip", async () => {
    const run = await timed("app.Timed", "interval=25,constructors=true,compress=gzip");
    expectStays(run);
    expect(readJournal(run.out).interval).toBe(25);
    const clocks = await output(
      `flow-cat --marks --thread main --hide tiny ${run.out} | grep -o '"time":[0-9.]*' | uniq`,
    );
    expect(clocks.trim().split("\n").length).toBeLessThan(run.took / 12);
  });
});

test.for(jdksFrom(21))(
  "on JDK $version, idle virtual threads keep their time and add no bytes",
  async (jdk) => {
    const run = await timed(["app.Timed", "crowded"], "time=true", { jdk });
    expectStays(run);
    expect(run.times.park.count).toBe(600);
    expect(run.times.park.self).toBeGreaterThan(600 * AT_LEAST);
    const sizes = readdirSync(run.out)
      .filter((name) => name.startsWith("marks-"))
      .map((name) => statSync(join(run.out, name)).size);
    // A start, a tick and an end, each in a block of its own at worst.
    expect(sizes.filter((size) => size <= 3 * 17).length).toBeGreaterThanOrEqual(600);
  },
);
