import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { findJdks } from "../../scripts/jdks.js";
import { jarOf } from "../../scripts/maven.js";
import { whenChanged } from "../../scripts/workspace.js";
import { ALL, directory, FIXTURES, ROOT, start } from "./shell.js";

export { jarOf };

export const JAR = join(ROOT, "packages", "flow-agent", "dist", "flow-agent.jar");
export const HAS_JVM = existsSync(JAR);
export const SOURCES = join(FIXTURES, "jvm");

const INSTALLED = HAS_JVM ? findJdks() : [];

/** The JDK on the PATH, and under `test:all` every other. */
export const JDKS = ALL ? INSTALLED : INSTALLED.slice(0, 1);

/** For a feature of newer releases: one JDK that has it, and under `test:all` every such JDK. */
export const jdksFrom = (version) =>
  INSTALLED.filter((jdk) => jdk.version >= version).slice(0, ALL ? undefined : 1);

export const classes = () => join(ROOT, ".cache", "test-classes");

/** JVMs that start together can meet at each other's counter files, and say so on stdout. */
export const ALONE = "-XX:-UsePerfData";

/** For JVMs that only help a test, and end before the optimizing compiler would pay. */
export const BRIEF = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", ALONE];

export function javac(args, jdk = JDKS[0]) {
  const flags = [...BRIEF.map((flag) => `-J${flag}`), "-encoding", "UTF-8", "-nowarn"];
  execFileSync(join(jdk.home, "bin", "javac"), [...flags, ...args]);
}

/** The programs under test are for Java 8. Shapes and the oracles need a newer one. */
export function compileFixtures() {
  const inputs = [SOURCES, import.meta.filename, join(JDKS[0].home, "release")];
  return whenChanged("test classes", { inputs, outputs: [classes()] }, compile);
}

function compile() {
  rmSync(classes(), { recursive: true, force: true });
  mkdirSync(classes());
  const sources = (folder) =>
    readdirSync(join(SOURCES, folder)).map((name) => join(SOURCES, folder, name));
  const libraries = ["felix", "mockito", "junit3", "scala"].map(jarOf).join(delimiter);
  javac([
    "--release",
    "8",
    "-d",
    classes(),
    "-cp",
    libraries,
    ...sources("trees"),
    ...sources("programs"),
  ]);
  javac(["--release", "8", "-parameters", "-d", classes(), join(SOURCES, "Running.java")]);
  javac(["-d", classes(), join(SOURCES, "Shapes.java"), ...sources("oracles")]);
}

/** Starts a main class with the agent. `options` follow `out`, which is in a new directory. */
export function startRecording(main, options = "target=app.", settings = {}) {
  const {
    jdk = JDKS[0],
    flags = [],
    before = [],
    libraries = [],
    prefix = [],
    jar = JAR,
  } = settings;
  const { out = join(directory(), "out") } = settings;
  const agent = options === null ? [] : [`-javaagent:${jar}=out=${out},${options}`];
  const path = [classes(), ...libraries].join(delimiter);
  const argv = [
    ...prefix,
    jdk.java,
    ALONE,
    ...before,
    ...agent,
    ...flags,
    "-cp",
    path,
    ...[main].flat(),
  ];
  return { out, ...start(argv, { cwd: dirname(out) }) };
}

export async function record(main, options, settings) {
  const { out, done } = startRecording(main, options, settings);
  return { out, ...(await done) };
}

export const unrecorded = (main, settings) => record(main, null, settings);

/** A prefix that runs a command under a ulimit. */
export const limited = (limit) => ["bash", "-c", `ulimit ${limit} && exec "$@"`, "bash"];
