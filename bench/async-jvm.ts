import { join } from "node:path";
import { JAR } from "../scripts/build.js";
import { findJdks } from "../scripts/jdks.js";
import { DEFAULTS } from "./jvm.js";
import {
  type Bench,
  execute,
  interleave,
  median,
  printTable,
  remove,
  spread,
  WORKLOADS,
} from "./measure.js";

const WAYS = ["submit", "fork", "thenRun"];

export function benchJvmAsync({ scratch, runs, wants }: Bench): void {
  if (!wants("JVM tasks")) return;
  const [classes, out] = [join(scratch, "tasks"), join(scratch, "out")];
  const sources = ["Tasks.java", "Fib.java"].map((name) => join(WORKLOADS, name));
  execute(["javac", "--release", "8", "-d", classes, ...sources]);
  for (const { java, version } of findJdks()) {
    const record = (isAsync: boolean, ...main: string[]) => {
      remove(out);
      const agent = `-javaagent:${JAR}=target=demo.,out=${out},async=${isAsync}${DEFAULTS}`;
      return execute([java, agent, "-cp", classes, ...main], true);
    };
    const row = (name: string, measure: (isAsync: boolean) => number) => {
      const { off, on } = interleave(runs, { off: () => measure(false), on: () => measure(true) });
      return {
        "": name,
        without: spread(off),
        "with async": spread(on),
        more: (median(on) - median(off)).toFixed(0),
      };
    };
    printTable(`JVM tasks, JDK ${version}`, [
      ...WAYS.map((way) =>
        row(`${way}, processor ns`, (isAsync) => Number(record(isAsync, "demo.Tasks", way).stdout)),
      ),
      row("start-up, ms", (isAsync) => 1000 * record(isAsync, "demo.Fib", "1").seconds),
    ]);
  }
  remove(out);
}
