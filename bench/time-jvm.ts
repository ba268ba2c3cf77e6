import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { JAR } from "../scripts/build.js";
import { recordJvm, type Workload } from "./jvm.js";
import { type Bench, execute, printTable, remove, WORKLOADS } from "./measure.js";
import {
  CALL_LENGTHS,
  costRow,
  readingRow,
  SHARES_SECONDS,
  selfTimes,
  sharesRow,
  timeOf,
} from "./time.js";

const TIME = ",time=true";
const COLLECTORS = ["G1", "Serial", "Parallel", "Z"];

export function benchJvmTime(bench: Bench, { H2 }: Record<string, Workload>): void {
  const { scratch, runs, wants } = bench;
  const [out, classes] = [join(scratch, "out"), join(scratch, "timed")];
  if (wants("time, JVM shares") || wants("time, JVM idle threads")) {
    const sources = ["Shares.java", "Sleepers.java"].map((name) => join(WORKLOADS, name));
    execute(["javac", "-d", classes, ...sources]);
  }
  if (wants("time, JVM shares")) shares(classes, out);
  if (wants("time, JVM idle threads")) idleThreads(classes, out);
  if (wants("time, H2 cost")) {
    const record = (options: string) => (): number => recordJvm(H2, JAR, out, options);
    printTable("What time adds to H2", [costRow(runs, record(""), record(TIME))]);
    printTable("Reading H2's time", [readingRow(runs, out)]);
  }
  if (wants("time, H2 beside Flight Recorder")) heaviest(H2, join(scratch, "h2.jfr"), out);
  remove(out);
}

function shares(classes: string, out: string): void {
  const rows = COLLECTORS.flatMap((collector) =>
    CALL_LENGTHS.map((micros) => {
      const args = [`-XX:+Use${collector}GC`, "-cp", classes, "demo.Shares"];
      recordJvm(
        { target: "demo.", args: [...args, `${micros}`, `${SHARES_SECONDS}`] },
        JAR,
        out,
        TIME,
      );
      return { collector, "µs a call": micros, ...sharesRow(out) };
    }),
  );
  printTable("Known shares on the JVM", rows);
}

function idleThreads(classes: string, out: string): void {
  const rows = [0, 10_000].map((threads) => {
    const [untimed, timed] = ["", TIME].map((options) => {
      remove(out);
      const agent = `-javaagent:${JAR}=target=demo.,out=${out}${options}`;
      const { stdout } = execute(
        ["java", agent, "-cp", classes, "demo.Sleepers", `${threads}`],
        true,
      );
      return (100 * Number(stdout)).toFixed(1);
    });
    const sizes = readdirSync(out)
      .filter((name) => name.startsWith("marks-"))
      .map((name) => statSync(join(out, name)).size);
    return {
      "idle threads": threads,
      "% of a core, recorded": untimed,
      "with time": timed,
      "bytes of marks a thread": Math.round(sizes.reduce((sum, size) => sum + size) / sizes.length),
      "a 300 ms sleep reads": timeOf(selfTimes(out, "--thread", "main"), "nap").toFixed(1),
    };
  });
  printTable("Idle threads on the JVM", rows);
}

/** Flight Recorder also samples the recorded run, to tell the probes' cost from the ticker's error. */
function heaviest(workload: Workload, file: string, out: string): void {
  const args = [
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:+DebugNonSafepoints",
    `-XX:StartFlightRecording:settings=none,+jdk.ExecutionSample#enabled=true,+jdk.ExecutionSample#period=2ms,filename=${file}`,
    ...workload.args,
  ];
  recordJvm({ ...workload, args }, JAR, out, TIME);
  const ours = selfTimes(out, "--thread", "main");
  const sameRun = samples(file, ours);
  execute(["java", ...args]);
  const untraced = samples(file, ours);
  const columns = { "flow-agent": ours, "Flight Recorder, same run": sameRun, untraced };
  const tenOf = (weights: Map<string, number>): string[] =>
    [...weights]
      .sort((a, b) => b[1] - a[1])
      .slice(0, 10)
      .map(([key]) => key);
  const rows = [...new Set([...tenOf(ours), ...tenOf(untraced)])].map((key) => ({
    method: key.replace(/^[^#]*\.|\(.*/g, "").replace("#", "."),
    ...Object.fromEntries(
      Object.entries(columns).map(([name, weights]) => {
        const total = [...weights.values()].reduce((sum, weight) => sum + weight);
        return [name, ((100 * (weights.get(key) ?? 0)) / total).toFixed(1)];
      }),
    ),
  }));
  printTable("H2's heaviest methods, in % of the main thread's own time", rows);
}

interface Sample {
  sampledThread: { javaName: string };
  stackTrace: {
    frames: { method: { type: { name: string }; name: string; descriptor: string } }[];
  };
}

/** The main thread's samples, each given to its innermost recorded method, as `self` is. */
function samples(file: string, recorded: Map<string, number>): Map<string, number> {
  const { stdout } = execute(["jfr", "print", "--json", "--stack-depth", "12", file], true);
  const counts = new Map<string, number>();
  for (const event of JSON.parse(stdout).recording.events) {
    const { sampledThread, stackTrace } = event.values as Partial<Sample>;
    if (sampledThread?.javaName !== "main") continue;
    const key = stackTrace?.frames
      .map(
        ({ method }) =>
          `${method.type.name.replaceAll("/", ".")}#${method.name}${method.descriptor}`,
      )
      .find((each) => recorded.has(each));
    if (key) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
