import { join } from "node:path";
import {
  type Bench,
  callsIn,
  execute,
  interleave,
  median,
  printTable,
  remove,
  spread,
  tool,
  WORKLOADS,
} from "./measure.js";

/** A suite of 500 million calls, of which `hot` makes a quarter. */
export function benchSeeking({ scratch, runs, wants }: Bench, rounds = 1_250_000): void {
  if (!wants("tools seeking")) return;
  const out = join(scratch, "seeking");
  const suite = [process.execPath, "--test-reporter=dot", "long-suite.cjs", `${rounds}`];
  execute(
    tool("flow-agent", "--target", "long-suite", "--out", out, "--", ...suite),
    false,
    WORKLOADS,
  );
  const commands = [
    ["flow-count"],
    ["flow-tree", "--test", "small"],
    ["flow-count", "--by", "test", "--to", "rare"],
    ["flow-count", "--by", "test", "--to", "hot"],
  ];
  const trials = commands.map(([name, ...args]) => [
    [name, ...args].join(" "),
    () => execute(tool(name, ...args, out)).seconds,
  ]);
  const samples = interleave<number>(runs, Object.fromEntries(trials));
  printTable(
    `A few calls among ${callsIn(out).toLocaleString("en-US")}`,
    Object.entries(samples).map(([command, seconds]) => ({
      command,
      s: spread(seconds),
      "times flow-count's": (median(seconds) / median(samples["flow-count"])).toFixed(2),
    })),
  );
  remove(out);
}
