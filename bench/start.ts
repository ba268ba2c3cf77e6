import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/workspace.js";
import {
  type Bench,
  CACHE,
  execute,
  interleave,
  median,
  printTable,
  remove,
  spread,
  tool,
  WORKLOADS,
} from "./measure.js";

type Trial = () => number;

/** Whole commands, with the launcher and its defaults: what starting, loading and gzip cost in Node. */
export function benchStart({ scratch, runs, wants }: Bench): void {
  const cwd = join(scratch, "start");
  mkdirSync(cwd);
  symlinkSync(join(ROOT, "bench", "node_modules"), join(cwd, "node_modules"), "junction");
  writeFileSync(
    join(cwd, "fib.cjs"),
    `require(${JSON.stringify(join(WORKLOADS, "fib.cjs"))}).fib(37);`,
  );
  const plain =
    (...args: string[]): Trial =>
    () =>
      execute([process.execPath, ...args], false, cwd).seconds;
  const recorded = (options: string[], ...args: string[]): Trial =>
    plain(...tool("flow-agent", ...options, "--", process.execPath, ...args).slice(1));

  const tsc = [join("node_modules", "typescript-5", "bin", "tsc"), "-v"];
  const tscRecorded = recorded(["--target", "typescript/"], ...tsc);
  const fib = (...options: string[]): Trial => recorded(["--target", ".", ...options], "fib.cjs");
  const cases: Record<string, { before?: () => unknown; base: Trial; ours: Trial }> = {
    "node -e 0": { base: plain("-e", "0"), ours: recorded(["--target", "."], "-e", "0") },
    "tsc -v, first run": { before: () => remove(CACHE), base: plain(...tsc), ours: tscRecorded },
    "tsc -v, later runs": { before: tscRecorded, base: plain(...tsc), ours: tscRecorded },
    "fib(37), gzip beside none": { base: fib(), ours: fib("--compress", "gzip") },
  };
  const rows = Object.entries(cases)
    .filter(([name]) => wants(`node start: ${name}`))
    .map(([name, { before, ...trials }]) => {
      const { base, ours } = interleave(runs, {
        base: trials.base,
        ours() {
          before?.();
          return trials.ours();
        },
      });
      return {
        case: name,
        "without s": spread(base),
        "with s": spread(ours),
        ratio: (median(ours) / median(base)).toFixed(2),
        "added ms": ((median(ours) - median(base)) * 1000).toFixed(0),
      };
    });
  printTable("Node: starting, loading and gzip", rows);
}
