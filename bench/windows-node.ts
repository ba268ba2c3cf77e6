import { join } from "node:path";
import { type Bench, callsIn, interleave, median, printTable, spread, tool } from "./measure.js";
import { project, timed } from "./node.js";

/** What probes cost while they are paused, and in a window, which a long duration stands in for. */
export function benchNodeWindows({ scratch, runs, wants }: Bench): void {
  const cwd = project(scratch);
  const workloads = { fib: ["fib", "38"], acorn: ["acorn"], TypeScript: ["typescript"] };
  const rows = [];
  for (const [name, args] of Object.entries(workloads)) {
    if (!wants(`node paused ${name}`)) continue;
    const command = [process.execPath, "timed.cjs", ...args];
    const under = (...options: string[]): number =>
      timed(tool("flow-agent", "--target", args[0], ...options, "--", ...command), cwd).run;
    const { untraced, paused, recorded, window } = interleave(runs, {
      untraced: () => timed(command, cwd).run,
      paused: () => under("--paused"),
      recorded: () => under(),
      window: () => under("--duration", "1h"),
    });
    const calls = callsIn(join(cwd, "flow-out"));
    rows.push({
      workload: name,
      "untraced s": spread(untraced),
      "paused s": spread(paused),
      ratio: (median(paused) / median(untraced)).toFixed(2),
      "added ns/call": (((median(paused) - median(untraced)) / calls) * 1e9).toFixed(1),
      "in a window s": spread(window),
      "recorded s": spread(recorded),
    });
  }
  printTable("Node: the cost of being paused", rows);
}
