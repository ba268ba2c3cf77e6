import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { JAR } from "../scripts/build.js";
import { fetchJars, jarOf } from "../scripts/maven.js";
import { recordJvm } from "./jvm.js";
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

const TESTS_IN_A_CLASS = 100;

/** What the launcher records anyway, but for tests, whose cost is measured here. */
const DEFAULTS = ",lines=true,throws=true";

const RUNNERS = {
  "JUnit 6": {
    annotation: "org.junit.jupiter.api.Test",
    args: (classes: string[]): string[] => [
      ...["org.junit.platform.console.ConsoleLauncher", "execute", "--details=none"],
      ...["-e", "junit-jupiter", ...classes.flatMap((name) => ["-c", name])],
    ],
  },
  "JUnit 4": {
    annotation: "org.junit.Test",
    args: (classes: string[]): string[] => ["org.junit.runner.JUnitCore", ...classes],
  },
};

/** Compiles tests of one call each into `folder`, and returns their classes' names. */
function compileSuite(folder: string, annotation: string, tests: number): string[] {
  const names = Array.from({ length: tests / TESTS_IN_A_CLASS }, (_, i) => `Tiny${i}Test`);
  const methods = Array.from(
    { length: TESTS_IN_A_CLASS },
    (_, i) => `@${annotation} public void adds${i}() { add(${i}); }`,
  );
  mkdirSync(folder);
  const sources = names.map((name) => {
    const file = join(folder, `${name}.java`);
    const members = ["static int add(int n) { return n + 1; }", ...methods].join("\n");
    writeFileSync(file, `package demo; public class ${name} {\n${members}\n}`);
    return file;
  });
  execute(["javac", "-d", folder, "-cp", jarOf("junit6"), ...sources]);
  return names.map((name) => `demo.${name}`);
}

function rowsBy(kind: string, recording: string): string[] {
  const { stdout } = execute(tool("flow-count", "--by", kind, "--tsv", recording), true);
  return stdout.trim().split("\n");
}

export function benchJvmTests({ scratch, runs, wants }: Bench, tests = 5000): void {
  if (!wants("JVM tests")) return;
  fetchJars(["junit6"]);
  const out = join(scratch, "out");
  const rows = Object.entries(RUNNERS).map(([runner, { annotation, args }]) => {
    const folder = join(scratch, runner);
    const classes = compileSuite(folder, annotation, tests);
    const path = [folder, jarOf("junit6")].join(delimiter);
    const workload = { target: "demo.", args: ["-cp", path, ...args(classes)] };
    const { plain, marked } = interleave(4 * runs, {
      plain: () => recordJvm(workload, JAR, out, DEFAULTS),
      marked: () => recordJvm(workload, JAR, out, `${DEFAULTS},tests=true`),
    });
    return {
      runner,
      "tests marked": rowsBy("test", out).length,
      "recorded s": spread(plain),
      "with tests s": spread(marked),
      added: `${((median(marked) / median(plain) - 1) * 100).toFixed(1)}%`,
    };
  });
  remove(out);
  printTable("JVM tests", rows);
}

export function benchJvmRequests({ scratch, runs, wants }: Bench, requests = 100_000): void {
  if (!wants("JVM requests")) return;
  fetchJars(["tomcat10", "tomcat10Annotations"]);
  const folder = join(scratch, "server");
  const out = join(scratch, "out");
  const path = [folder, jarOf("tomcat10"), jarOf("tomcat10Annotations")].join(delimiter);
  execute(["javac", "-d", folder, "-cp", path, join(WORKLOADS, "Requests.java")]);
  const microseconds = (options: string): number => {
    const agent = `-javaagent:${JAR}=target=Requests$Empty,out=${out}${DEFAULTS}${options}`;
    const argv = ["java", agent, "-cp", path, "Requests", `${requests}`, folder];
    return Number(execute(argv, true).stdout);
  };
  const { plain, marked } = interleave(runs, {
    plain: () => microseconds(""),
    marked: () => microseconds(",requests=true"),
  });
  printTable("JVM requests", [
    {
      server: "Tomcat, an empty servlet",
      "calls in requests": Number.parseInt(rowsBy("request", out)[0], 10),
      "recorded µs": spread(plain),
      "with requests µs": spread(marked),
      "added µs": (median(marked) - median(plain)).toFixed(1),
    },
  ]);
  remove(out);
}
