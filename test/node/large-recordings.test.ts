import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { countCalls } from "flow-format";
import { describe, expect, test } from "vitest";
import { describeBulk } from "../../packages/flow-agent/src/launcher/large-recording.js";
import { ALONE, classes, HAS_JVM, record as recordJvm } from "../support/jvm.js";
import { ALL, directory, jsonLines, output, sh, start } from "../support/shell.js";

/** Of 100 calls, 60 are of `it's`, 35 of `inner`, which only that calls, and 1 of each other. */
const FILES = {
  "src/$a b.js": `function inner() {}
    const hot = { "it's"(deep) { if (deep) inner(); } };
    function rare() {}
    async function round() {
      for (let i = 0; i < 60; i++) hot["it's"](i < 35);
      rare(); rare(); rare(); rare();
    }
    exports.work = (rounds) => { while (rounds--) round(); };`,
  "main.js": `require("./src/$a b.js").work(+process.argv[2]); console.log("done");`,
};
const NODE = "--target src/ -- node main.js";
const JAVA = `--target app. -- java ${ALONE} -cp ${classes()} app.Work`;

const callsIn = async (out) => (await countCalls([out], { needsNames: true })).byName;
const total = (calls) => [...calls.values()].reduce((sum, count) => sum + count, 0);
const ADVICE = /to leave out about (\d+)% of it, add (--exclude .*)/;

test("a run is told once that it has passed 1 GB, and then what to paste", async () => {
  // Two processes each add a trace that is all one hole, and neither is large alone.
  const cwd = directory({
    ...FILES,
    "grow.js": `const fs = require("fs");
      require("./src/$a b.js").work(20_000);
      fs.ftruncateSync(fs.openSync(process.argv[2] + "/thread-99.flow", "w"), 6e8);`,
    "run.sh": `node grow.js out; node grow.js out/process-2
      until [ -e told ]; do sleep 0.1; done; sleep 0.6`,
  });
  const command = "flow-agent --out out --target src/ -- sh run.sh";
  const { printed, done } = start(["sh", "-c", `${command} 2>&1`], { cwd });
  await printed("has passed 1 GB");
  writeFileSync(join(cwd, "told"), "");
  const [warning, closing, ...rest] = (await done).stdout.trim().split("\n");
  expect(warning).toMatch(/^flow-agent: the recording has passed 1 GB; --compress gzip .*--limit/);
  expect(rest).toEqual([]);

  const [, percent, option] = ADVICE.exec(closing);
  expect(Math.abs(percent - 95)).toBeLessThan(2);
  const { stderr } = await sh(`flow-agent ${option} ${NODE} 10`, { cwd });
  expect(stderr).not.toMatch(/1 GB|--exclude/);
  expect(total(await callsIn(join(cwd, "flow-out")))).toBe(1 + 10 * 5);
});

describe.runIf(ALL)("the advice leaves out what it says", () => {
  const rows = [
    ["--format jsonl", `${NODE} 2000`],
    ["--compress gzip", `${NODE} 100000`],
    ...["", "--pack", "--pack --compress gzip --format jsonl"]
      .filter(() => HAS_JVM)
      .map((flags) => [flags, `${JAVA} 3000000`]),
  ];
  test.each(rows)("%s %s", async (flags, command) => {
    const cwd = directory(FILES);
    await output(`flow-agent --out all ${flags} ${command}`, { cwd });
    const [, percent, option] = ADVICE.exec(describeBulk([join(cwd, "all")], 0)[0]);
    await output(`flow-agent --out less ${option} ${command}`, { cwd });
    const [all, less] = await Promise.all(["all", "less"].map((out) => callsIn(join(cwd, out))));
    expect(Number(percent)).toBeGreaterThan(90);
    expect(Math.abs(100 - (100 * total(less)) / total(all) - percent)).toBeLessThan(2);
  });
});

test.runIf(ALL && HAS_JVM)("the jar by itself says once that it has passed 1 GB", async () => {
  const said = async (options) => {
    const sizes = ["990000000", "1010000000", "2000000000"];
    const { stderr } = await recordJvm(["oracle.Sizes", options, ...sizes], "target=oracle.Sizes");
    return stderr;
  };
  expect(await said("out=o,target=a.")).toMatch(
    /^flow-agent: 1010000000 has passed 1 GB; compress=gzip .*\n$/,
  );
  expect(await said("out=o,target=a.,compress=gzip")).toMatch(/ 1 GB; exclude .*\n$/);
  expect(await said("out=o,target=a.,report=report")).toBe("");
});

const MOUNT = "mount -t tmpfs -o size=20m none disk";
const mayMount =
  spawnSync("unshare", ["-Urm", "sh", "-c", MOUNT], { cwd: directory({ "disk/x": "" }) }).status ===
  0;

describe.runIf(mayMount)("on a disk of 20 MB", () => {
  async function onDisk(script) {
    const cwd = directory({
      ...FILES,
      "disk/x": "",
      "run.sh": `${MOUNT}; ${script}; df -k --output=avail disk >free; cp -r disk/out out`,
    });
    const result = await sh("unshare -Urm sh -e run.sh", { cwd });
    const free = 1024 * Number(/\d+/.exec(readFileSync(join(cwd, "free"), "utf8")));
    const end = jsonLines(readFileSync(join(cwd, "out", "recording.jsonl"), "utf8")).at(-1);
    return { ...result, cwd, free, end };
  }
  const commands = (rows) => rows.filter((row) => HAS_JVM || !row.includes(JAVA));

  test.each(
    commands([
      `${NODE} 150000`,
      `${JAVA} 20000000`,
      ...(ALL ? [`--duration 10m ${NODE} 150000`, `--pack ${JAVA} 20000000`] : []),
    ]),
  )("a recording stops with a tenth left: %s", async (command) => {
    const { status, stdout, stderr, cwd, free, end } = await onDisk(
      `flow-agent --out disk/out ${command}`,
    );
    expect({ status, stdout }).toEqual({ status: 0, stdout: "done\n" });
    expect(stderr).toMatch(
      /^(Picked up.*\n)?.*: recording stopped: the disk is nearly full; the program runs on\n.*; it was cut short; the disk was nearly full\n$/,
    );
    expect(free).toBeGreaterThan(1e6);
    expect(free).toBeLessThan(3e6);
    // Released readers know this reason, and pass over the cause.
    expect(end).toMatchObject({ type: "end", reason: "error", cause: "disk" });
    expect(await sh("flow-count out", { cwd })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^.*cut short, as the disk was nearly full\n$/),
    });
  });

  test.runIf(ALL).each(commands([`${NODE} 10`, `${JAVA} 10`]))(
    "a small recording is made even in the last tenth: %s",
    async (command) => {
      const fill = "head -c 20000000 /dev/zero >disk/other";
      const { end } = await onDisk(`${fill}; flow-agent --out disk/out ${command}`);
      expect(end.reason).toBe("exit");
    },
  );
});
