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
function warmTrials(scratch: string, java: string) {
  const [classes, out] = [join(scratch, "warm"), join(scratch, "out")];
  const path = classes + delimiter + jarOf("h2");
  execute(["javac", "-d", classes, "-cp", path, join(WORKLOADS, "Warm.java")]);
  const trial =
    (...flags: string[]) =>
    (): number => {
      remove(out);
      const { stdout } = execute([java, ...flags, "-cp", path, "demo.Warm", SCRIPT, "8"], true);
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
  const { out, trial, agent } = warmTrials(scratch, "java");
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

export function benchWarmFlightRecorder({ scratch, wants }: Bench): void {
  const jdk = findJdks().find(({ version }) => version >= 25);
  if (!jdk || !wants("warm flight recorder")) return;
  const [settings, file] = [join(scratch, "h2.jfc"), join(scratch, "h2.jfr")];
  const { out, trial, agent } = warmTrials(scratch, jdk.java);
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
  times["Flight Recorder"] = [
    trial(`-XX:StartFlightRecording:settings=${settings},filename=${file}`)(),
  ];
  if (statSync(file).size < 1e6) throw new Error("Flight Recorder traced no methods");
  remove(out);
  remove(file);
  printRatios(`A warm JVM, JDK ${jdk.version}`, times);
}
