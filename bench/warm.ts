import { readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { JAR } from "../scripts/build.js";
import { findJdks } from "../scripts/jdks.js";
import { jarOf } from "../scripts/maven.js";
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

const SCRIPT = join(WORKLOADS, "h2.sql");

/** Gives a trial of H2 on a warm JVM, whose result is the seconds of one round. */
function warmTrials(scratch: string, java: string, script: string, rounds: number) {
  const [classes, out] = [join(scratch, "warm"), join(scratch, "out")];
  const path = classes + delimiter + jarOf("h2");
  execute(["javac", "-d", classes, "-cp", path, join(WORKLOADS, "Warm.java")]);
  const trial =
    (...flags: string[]) =>
    (): number => {
      remove(out);
      const { stdout } = execute(
        [java, ...flags, "-cp", path, "demo.Warm", script, `${rounds}`],
        true,
      );
      return Number(/^\d+$/m.exec(stdout)?.[0]) / 1000;
    };
  const agent = (jar: string, options = "") =>
    trial(`-javaagent:${jar}=target=org.h2.,out=${out}${options}`);
  return { out, trial, agent };
}

function printRatios(title: string, times: Record<string, number[]>): void {
  const rows = Object.entries(times).map(([name, samples]) => ({
    "warm H2": name,
    "s a round": spread(samples),
    ratio: (median(samples) / median(times.untraced)).toFixed(2),
  }));
  printTable(title, rows);
}

export function benchWarm({ scratch, runs, original, wants }: Bench): void {
  if (!wants("warm")) return;
  const { out, trial, agent } = warmTrials(scratch, "java", SCRIPT, 8);
  const times = interleave(runs, {
    untraced: trial(),
    "flow-agent": agent(JAR, DEFAULTS),
    "flow-agent, gzip": agent(JAR, `${DEFAULTS},compress=gzip`),
  });
  // One run of the original takes as long as several of all the others.
  if (original) times["the original"] = [agent(original)()];
  remove(out);
  printRatios("A warm JVM", times);
}

/** Flight Recorder would take hours for the whole script, so its table here has a hundredth of the rows. */
export function benchWarmFlightRecorder({ scratch, wants }: Bench): void {
  const jdk = findJdks().find(({ version }) => version >= 25);
  if (!jdk || !wants("warm flight recorder")) return;
  const [script, settings, file] = ["short.sql", "h2.jfc", "h2.jfr"].map((name) =>
    join(scratch, name),
  );
  writeFileSync(script, readFileSync(SCRIPT, "utf8").replace("100000", "1000"));
  const { out, trial, agent } = warmTrials(scratch, jdk.java, script, 300);
  const times = interleave(1, { untraced: trial(), "flow-agent": agent(JAR, DEFAULTS) });
  // Its filter takes no prefix, so it is given each class that was loaded. It records no stacks here.
  const classes = new Set(readFileSync(join(out, "ids.properties"), "utf8").match(/^[^#\n]+/gm));
  const values = {
    enabled: true,
    stackTrace: false,
    threshold: "0 ms",
    filter: [...classes].join(";"),
  };
  const tags = Object.entries(values).map(
    ([name, value]) => `<setting name="${name}">${value}</setting>`,
  );
  writeFileSync(
    settings,
    `<configuration version="2.0"><event name="jdk.MethodTrace">${tags.join("")}</event></configuration>`,
  );
  const few = warmTrials(scratch, jdk.java, script, 30);
  times["Flight Recorder"] = [
    few.trial(`-XX:StartFlightRecording:settings=${settings},filename=${file}`)(),
  ];
  if (statSync(file).size < 1e6) throw new Error("Flight Recorder traced no methods");
  remove(out);
  remove(file);
  printRatios(`A warm JVM and a short script, JDK ${jdk.version}`, times);
}
