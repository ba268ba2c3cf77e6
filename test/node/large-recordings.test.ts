import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ALONE, classes, HAS_JVM, record as recordJvm } from "../support/jvm.js";
import { ALL, directory, jsonLines, sh } from "../support/shell.js";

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
