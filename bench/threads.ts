import { readdirSync, statSync } from "node:fs";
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
  tool,
  WORKLOADS,
} from "./measure.js";

const CASES = [
  { threads: 100_000, pack: false },
  { threads: 100_000, pack: true },
  { threads: 1_000_000, pack: true },
];

function diskUsed(recording: string): number {
  const sizeOf = (name: string): number => 512 * statSync(join(recording, name)).blocks;
  return readdirSync(recording).reduce((sum, name) => sum + sizeOf(name), 0);
}

export function benchThreads({ scratch, runs, wants }: Bench): void {
  const jdk = findJdks().find(({ version }) => version >= 21);
  if (!jdk || !wants("virtual threads")) return;
  const [classes, out] = [join(scratch, "threads"), join(scratch, "out")];
  execute([join(jdk.home, "bin", "javac"), "-d", classes, join(WORKLOADS, "ShortThreads.java")]);
  const rows = CASES.map(({ threads, pack }) => {
    const run = (...flags: string[]): number =>
      execute([jdk.java, ...flags, "-cp", classes, "demo.ShortThreads", `${threads}`]).seconds;
    const times = interleave(runs, {
      untraced: () => run(),
      ours() {
        remove(out);
        return run(`-javaagent:${JAR}=target=demo.,out=${out},pack=${pack}${DEFAULTS}`);
      },
      count: () => execute(tool("flow-count", out)).seconds,
    });
    return {
      threads: `${threads.toLocaleString("en-US")}${pack ? ", packed" : ""}`,
      "untraced s": spread(times.untraced),
      "flow-agent s": spread(times.ours),
      times: (median(times.ours) / median(times.untraced)).toFixed(1),
      "disk MB": (diskUsed(out) / 1e6).toFixed(1),
      "flow-count s": spread(times.count),
    };
  });
  remove(out);
  printTable(`Short virtual threads, JDK ${jdk.version}`, rows);
}
