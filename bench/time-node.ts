import { join } from "node:path";
import { type Bench, execute, printTable, tool } from "./measure.js";
import { project } from "./node.js";
import {
  CALL_LENGTHS,
  costRow,
  readingRow,
  SHARES_SECONDS,
  selfTimes,
  sharesRow,
  timeOf,
} from "./time.js";

export function benchNodeTime({ scratch, runs, wants }: Bench): void {
  const cwd = project(scratch);
  const out = join(cwd, "flow-out");
  const record = (options: string[], ...command: string[]): number =>
    execute(tool("flow-agent", ...options, "--", process.execPath, ...command), false, cwd).seconds;

  if (wants("node time shares")) {
    const options = ["--time", "--target", "shares.cjs"];
    const rows = CALL_LENGTHS.map((microseconds) => {
      record(options, "shares.cjs", `${microseconds}`, `${SHARES_SECONDS}`);
      return { "µs a call": microseconds, ...sharesRow(out) };
    });
    printTable("Node: time's shares of known work", rows);
    record(options, "shares.cjs", "sleep");
    const slept = { "slept ms": 300, "read as": timeOf(selfTimes(out), "sleep") };
    printTable("Node: time in a blocking sleep", [slept]);
  }

  if (!wants("node time TypeScript")) return;
  const compile =
    (...options: string[]) =>
    (): number =>
      record([...options, "--target", "typescript"], "timed.cjs", "typescript");
  const workload = "TypeScript";
  printTable("Node: the cost of time", [
    { workload, ...costRow(runs, compile(), compile("--time")) },
  ]);
  printTable("Node: reading time", [{ workload, ...readingRow(runs, out) }]);
}
