import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/workspace.js";
import {
  type Bench,
  execute,
  interleave,
  median,
  printTable,
  spread,
  tool,
  WORKLOADS,
} from "./measure.js";

const MODULES = join(ROOT, "test", "node_modules");

const RUNNERS: Record<string, string[]> = {
  mocha: [join(MODULES, "mocha", "bin", "mocha.js"), "--reporter=dot", "tiny.test.js"],
  jest: [join(MODULES, "jest", "bin", "jest.js"), "-i", "--transform={}", "--verbose=false"],
  vitest: [join(ROOT, "node_modules", "vitest", "vitest.mjs"), "run", "--globals"],
  "node:test": ["--test-reporter=dot", "tiny.test.js"],
};

/** `--bare` also leaves out lines and throws, so the difference is at most what tests cost. */
export function benchNodeTests({ scratch, runs, wants }: Bench, count = 5000): void {
  const cwd = join(scratch, "suite");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  writeFileSync(join(cwd, "add.js"), "exports.add = (a, b) => a + b;");
  writeFileSync(
    join(cwd, "tiny.test.js"),
    `const { describe, it } = globalThis.it ? globalThis : require("node:test");
    const { add } = require("./add.js");
    for (let suite = 0; suite < ${count / 50}; suite++) describe("suite " + suite, () => {
      for (let i = 0; i < 50; i++) it("adds " + i, () => { add(i, 1); });
    });`,
  );
  const wanted = Object.entries(RUNNERS).filter(([name]) => wants(`tests ${name}`));
  const rows = wanted.map(([runner, args]) => {
    const seconds = (options: string[]) => (): number => {
      const command = ["--target", "add.js", ...options, "--", process.execPath, ...args];
      return execute(tool("flow-agent", ...command), false, cwd).seconds;
    };
    const { bare, marked } = interleave(runs, { bare: seconds(["--bare"]), marked: seconds([]) });
    return {
      runner,
      "--bare s": spread(bare),
      "with tests s": spread(marked),
      added: `${((median(marked) / median(bare) - 1) * 100).toFixed(1)}%`,
    };
  });
  printTable(`Marking ${count.toLocaleString("en-US")} tiny Node tests`, rows);
}

/** The client is in the same process, so following its callbacks is counted too. */
export function benchNodeRequests({ scratch, runs, wants }: Bench, count = 20_000): void {
  if (!wants("node requests")) return;
  const microseconds = (options: string[]) => (): number => {
    const agent = ["--target", "requests.cjs", "--out", join(scratch, "requests"), ...options];
    const command = tool(
      "flow-agent",
      ...agent,
      "--",
      process.execPath,
      "requests.cjs",
      `${count}`,
    );
    return Number(execute(command, true, WORKLOADS).stdout);
  };
  const { plain, marked } = interleave(runs, {
    plain: microseconds([]),
    marked: microseconds(["--requests"]),
  });
  printTable("Marking Node requests", [
    {
      "recorded µs": spread(plain),
      "with --requests µs": spread(marked),
      "added µs": (median(marked) - median(plain)).toFixed(1),
    },
  ]);
}
