import { join } from "node:path";
import { JAR } from "../scripts/build.js";
import { recordJvm, type Workload } from "./jvm.js";
import { type Bench, interleave, median, printTable, remove, spread } from "./measure.js";

/** What `throws` costs programs that throw little or nothing. */
export function benchJvmThrows(
  { scratch, runs, wants }: Bench,
  workloads: Record<string, Workload>,
): void {
  const out = join(scratch, "out");
  const names = ["fib", "H2", "Rhino"].filter((name) => wants(`throws, ${name}`));
  const rows = names.map((name) => {
    const { off, on } = interleave(runs, {
      off: () => recordJvm(workloads[name], JAR, out),
      on: () => recordJvm(workloads[name], JAR, out, ",throws=true"),
    });
    return {
      workload: name,
      "recorded s": spread(off),
      "with throws s": spread(on),
      ratio: (median(on) / median(off)).toFixed(2),
    };
  });
  remove(out);
  printTable("Throws on the JVM", rows);
}
