import { readdirSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { OPTIONS } from "../packages/flow-agent/src/node/shared/options.js";
import { JAR } from "../scripts/build.js";
import { findJdks } from "../scripts/jdks.js";
import { fetchJars, jarOf } from "../scripts/maven.js";
import {
  type Bench,
  callsIn,
  execute,
  interleave,
  median,
  printTable,
  remove,
  spread,
  WORKLOADS,
} from "./measure.js";

export interface Workload {
  target: string;
  args: string[];
}

/** What the launcher records unless it is told otherwise. */
export const DEFAULTS = ",lines=true,throws=true,tests=true";

/** And what it adds for `--full`. */
const FULL = Object.keys(OPTIONS.full.implies)
  .map((name) => `,${name}=true`)
  .join("");

const SUITE_JARS = ["commonsLang", "commonsLangTests", "junit6"] as const;

/** Those of Commons Lang's tests that need no other library or file, less a class that spends 10 s in the JDK. */
const SUITE = [
  ...["java.lang", "java.util"].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
  ...["-cp", SUITE_JARS.map(jarOf).join(delimiter), "org.junit.platform.console.ConsoleLauncher"],
  ...["execute", "--details=none", "-e", "junit-jupiter", "-p", "org.apache.commons.lang3"],
  "-n=.*lang3.((math|mutable|tuple|text|function|stream|util|compare)[.].*|(Array|String|Char|Boolean|Validate|Conversion)[A-Za-z]*)Test",
  "--exclude-methodname=.*#test(Abbreviate_String.*IntInt|Lang708)",
  "-N=.*ExtendedMessageFormatTest",
];

/** Compiles and fetches the JVM workloads. */
export function jvmWorkloads(scratch: string): Record<string, Workload> {
  const classes = join(scratch, "classes");
  execute([
    "javac",
    "-d",
    classes,
    ...["Fib.java", "ThreadTimes.java", "TwoThreads.java"].map((name) => join(WORKLOADS, name)),
  ]);
  fetchJars(["h2", "rhino", ...SUITE_JARS]);
  const demo = (...args: string[]): Workload => ({
    target: "demo.",
    args: ["-cp", classes, ...args],
  });
  const h2 = [
    "org.h2.tools.RunScript",
    "-url",
    "jdbc:h2:mem:x",
    "-script",
    join(WORKLOADS, "h2.sql"),
  ];
  const rhino = [
    "org.mozilla.javascript.tools.shell.Main",
    "-opt",
    "-1",
    join(WORKLOADS, "rhino.js"),
  ];
  return {
    start: demo("demo.Fib", "1"),
    fib: demo("demo.Fib", "40"),
    "two threads": demo("demo.TwoThreads", "39"),
    H2: { target: "org.h2.", args: ["-cp", jarOf("h2"), ...h2] },
    Rhino: { target: "org.mozilla.", args: ["-cp", jarOf("rhino"), ...rhino] },
    "Commons Lang's tests": { target: "org.apache.commons.lang3.", args: SUITE },
  };
}

/** Records a workload into an empty `out`, and returns the seconds that it took. */
export function recordJvm(
  { target, args }: Workload,
  jar: string,
  out: string,
  options = "",
): number {
  remove(out);
  return execute(["java", `-javaagent:${jar}=target=${target},out=${out}${options}`, ...args])
    .seconds;
}

export function traceBytes(recording: string): number {
  const traces = readdirSync(recording).filter((name) => name.startsWith("thread-"));
  return traces.reduce((sum, name) => sum + statSync(join(recording, name)).size, 0);
}

export function benchJvm(
  { scratch, runs, original, wants }: Bench,
  workloads: Record<string, Workload>,
): void {
  const out = join(scratch, "out");
  const rows = [];
  for (const [name, workload] of Object.entries(workloads).filter(([each]) => wants(each))) {
    const untraced = (): number => execute(["java", ...workload.args]).seconds;
    const times = interleave(name === "start" ? 4 * runs : runs, {
      untraced,
      original: original ? () => recordJvm(workload, original, out) : undefined,
      gzip:
        name === "H2"
          ? () => recordJvm(workload, JAR, out, `${DEFAULTS},compress=gzip`)
          : undefined,
      full:
        workload.args === SUITE ? () => recordJvm(workload, JAR, out, DEFAULTS + FULL) : undefined,
      ours: () => recordJvm(workload, JAR, out, DEFAULTS),
    });
    const added = (who: string): number => median(times[who]) - median(times.untraced);
    const calls = callsIn(out);
    for (const who of ["ours", "gzip", "full"].filter((each) => times[each])) {
      const isMeasured = added(who) > 0;
      rows.push({
        workload: who === "ours" ? name : `${name}, ${who}`,
        calls: who === "full" ? "–" : calls.toLocaleString("en-US"),
        "untraced s": spread(times.untraced),
        "flow-agent s": spread(times[who]),
        ratio: (median(times[who]) / median(times.untraced)).toFixed(2),
        "original s": spread(times.original),
        "added ns/call":
          name === "start" || who === "full" || !isMeasured
            ? "–"
            : ((added(who) / calls) * 1e9).toFixed(1),
        "of the original's added time":
          original && isMeasured ? `1/${(added("original") / added(who)).toFixed(1)}` : "–",
      });
    }
  }
  remove(out);
  printTable("JVM", rows);
}

/** Which threads spend what recording adds to H2. Only Linux tells it. */
export function benchProcessorTime(
  { scratch, runs, wants }: Bench,
  { H2 }: Record<string, Workload>,
): void {
  if (!wants("processor time") || process.platform !== "linux") return;
  const out = join(scratch, "out");
  const [, jar, ...main] = H2.args;
  const args = ["-cp", [jar, join(scratch, "classes")].join(delimiter), "ThreadTimes", ...main];
  const seconds =
    (...flags: string[]) =>
    (): Record<string, number> => {
      remove(out);
      return JSON.parse(execute(["java", ...flags, ...args], true).stdout);
    };
  const agent = `-javaagent:${JAR}=target=${H2.target},out=${out}`;
  const times = interleave(runs, {
    untraced: seconds(),
    "calls alone": seconds(agent),
    "launcher's defaults": seconds(agent + DEFAULTS),
  });
  remove(out);
  const rows = Object.entries(times).map(([H2, samples]) => ({
    H2,
    ...Object.fromEntries(
      ["main", "C1", "C2", "writer", "other"].map((thread) => [
        thread,
        median(samples.map((sample) => sample[thread] ?? 0)).toFixed(2),
      ]),
    ),
  }));
  printTable("Processor seconds by thread", rows);
}

/** The splicer is worth keeping only while this shows a gain. */
export function benchRewriters(
  { scratch, runs, wants }: Bench,
  workloads: Record<string, Workload>,
): void {
  if (!wants("rewriters")) return;
  const out = join(scratch, "out");
  const script = join(scratch, "short.sql");
  writeFileSync(
    script,
    "create table t(id int primary key); insert into t values (1); select * from t;",
  );
  const short = { ...workloads.H2, args: [...workloads.H2.args.slice(0, -1), script] };
  const rows = Object.entries({ "H2, three statements": short, H2: workloads.H2 }).map(
    ([name, workload]) => {
      const times = interleave(workload === short ? 3 * runs : runs, {
        untraced: () => execute(["java", ...workload.args]).seconds,
        spliced: () => recordJvm(workload, JAR, out),
        asm: () =>
          recordJvm({ ...workload, args: ["-Dflowtools.asm=true", ...workload.args] }, JAR, out),
      });
      const added = (who: string): number => median(times[who]) - median(times.untraced);
      return {
        workload: name,
        "untraced s": spread(times.untraced),
        "spliced s": spread(times.spliced),
        "ASM alone s": spread(times.asm),
        "ASM's added time": `${(added("asm") / added("spliced")).toFixed(2)} times`,
      };
    },
  );
  remove(out);
  printTable("The two rewriters", rows);
}

export function benchFlightRecorder(
  { scratch, runs, wants }: Bench,
  workloads: Record<string, Workload>,
): void {
  const jdk = findJdks().find(({ version }) => version >= 25);
  if (!jdk || !wants("flight recorder")) return;
  const [out, file] = [join(scratch, "out"), join(scratch, "fib.jfr")];
  const fib =
    (n: number, ...flags: string[]) =>
    (): number =>
      execute([jdk.java, ...flags, ...workloads.start.args.slice(0, -1), `${n}`]).seconds;
  const recorder = `-XX:StartFlightRecording:method-trace=demo.Fib,filename=${file},maxsize=0`;
  const times = interleave(runs, {
    untraced: fib(26),
    idle: fib(1, recorder),
    recorder: fib(26, recorder),
    ours: fib(26, `-javaagent:${JAR}=target=demo.,out=${out}`),
  });
  const calls = callsIn(out);
  printTable(`Flight Recorder's method tracing, JDK ${jdk.version}`, [
    {
      workload: `fib(26), ${calls.toLocaleString("en-US")} calls`,
      "untraced s": spread(times.untraced),
      "flow-agent s": spread(times.ours),
      "Flight Recorder s": spread(times.recorder),
      "its ns/call, less its start-up": (
        ((median(times.recorder) - median(times.idle)) / calls) *
        1e9
      ).toFixed(0),
      "its bytes/call": (statSync(file).size / calls).toFixed(1),
    },
  ]);
}
