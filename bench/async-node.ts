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

const STEPS = {
  await: "an await of a value",
  call: "an await of an async call",
  return: "the same, where that returns another's promise",
  tick: "a callback of nextTick",
};

/** What `--async` adds to one step, in CPU time. */
export function benchNodeAsync({ scratch, runs, wants }: Bench, count = 1_000_000): void {
  if (!wants("node async")) return;
  const rows = Object.entries(STEPS).map(([kind, step]) => {
    const nanoseconds = (options: string[]) => (): number => {
      const agent = ["--target", "awaits.cjs", "--out", join(scratch, "awaits"), ...options];
      const command = [process.execPath, "awaits.cjs", kind, `${count}`];
      return Number(
        execute(tool("flow-agent", ...agent, "--", ...command), true, WORKLOADS).stdout,
      );
    };
    const { plain, linked } = interleave(runs, {
      plain: nanoseconds([]),
      linked: nanoseconds(["--async"]),
    });
    return {
      step,
      "recorded ns": spread(plain),
      "with --async ns": spread(linked),
      "added ns": (median(linked) - median(plain)).toFixed(0),
    };
  });
  printTable("Links in Node", rows);
}
