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

export function benchSuspects({ scratch, runs, wants }: Bench, tests = 5000): void {
  if (!wants("tools suspects")) return;
  const out = join(scratch, "suspects");
  const suite = [process.execPath, "--test-reporter=dot", "suite.cjs", `${tests}`];
  const record = tool("flow-agent", "--target", "acorn/", "--out", out, "--", ...suite);
  execute(["sh", "-c", '"$@"; [ $? = 1 ]', "sh", ...record], false, WORKLOADS);
  const { count, suspect } = interleave(runs, {
    count: () => execute(tool("flow-count", "--by", "test", out)).seconds,
    suspect: () => execute(tool("flow-suspect", out)).seconds,
  });
  printTable(`Suspects among ${tests.toLocaleString("en-US")} tests`, [
    {
      calls: callsIn(out).toLocaleString("en-US"),
      "flow-count --by test s": spread(count),
      "flow-suspect s": spread(suspect),
      times: (median(suspect) / median(count)).toFixed(1),
    },
  ]);
  remove(out);
}
