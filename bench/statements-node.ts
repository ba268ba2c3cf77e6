import { existsSync } from "node:fs";
import { join } from "node:path";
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

/** It is for Linux on x64. Elsewhere, this Node must have node:sqlite. */
const NODE_24 = join(import.meta.dirname, "node_modules", "node-24", "bin", "node");

export function benchNodeStatements({ scratch, runs, wants }: Bench, count = 500_000): void {
  if (!wants("node statements")) return;
  const node = existsSync(NODE_24) ? NODE_24 : process.execPath;
  const microseconds = (options: string[]) => (): number => {
    const agent = ["--target", "statements.cjs", "--out", join(scratch, "statements"), ...options];
    const command = tool("flow-agent", ...agent, "--", node, "statements.cjs", `${count}`);
    return Number(execute(command, true, WORKLOADS).stdout);
  };
  const { plain, named } = interleave(runs, {
    plain: microseconds([]),
    named: microseconds(["--io"]),
  });
  printTable("A prepared statement of node:sqlite", [
    {
      "recorded µs": spread(plain),
      "with --io µs": spread(named),
      "added µs": (median(named) - median(plain)).toFixed(2),
    },
  ]);
}
