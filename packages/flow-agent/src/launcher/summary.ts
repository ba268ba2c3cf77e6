import { existsSync } from "node:fs";
import { join } from "node:path";
import { formatSize } from "flow-cli";
import { readJournal } from "flow-format";
import { JOURNAL_FILE, measureProcess } from "flow-format/internal";
import { NO_WAKING } from "../node/shared/control.js";
import { DEFAULT_OUT } from "../node/shared/options.js";
import { SETTINGS_VARIABLE } from "../node/shared/settings.js";
import { describeFailedTests } from "./failed-tests.js";
import { GRADLE_ADVICE, isGradle } from "./gradle.js";
import { JAR_NAME } from "./java-environment.js";
import { knownRefusal } from "./java-refusals.js";
import { describeBulk } from "./large-recording.js";
import type { RecordOptions } from "./options.js";
import { type Reported, recordingsIn } from "./report.js";
import type { RunFiles } from "./run-files.js";

const PREFIXES_SHOWN = 8;
const PROCESSES_SHOWN = 4;

/** Where Next.js builds to. */
const NEXT = ".next/";
const NEXT_ADVICE =
  "Next.js runs bundles and not your files, so use --target .next/ (for next dev with webpack, which runs them by eval, use Turbopack or next start)";

/** A command that has ended. */
export interface Run {
  command: readonly string[];
  options: RecordOptions;
  /** Whether the target was worked out. Then it is no mistake that a part of it has not matched. */
  isOwnCode: boolean;
  files: RunFiles;
  status: number;
  /** Whether `out` held one as the command started. */
  hadRecording: boolean;
  /** The IDs of its processes that run on. */
  running: number[];
  /** What its processes reported, without what the launcher's own scan added. */
  beforeScan: Reported;
}

/** The closing line: what was written where, or why nothing was. */
export function summarize(run: Run, reported: Reported): string {
  const { files, options, running } = run;
  const gaps = describeGaps(reported);
  if (options.paused) {
    const advice = process.platform === "win32" ? NO_WAKING : "only --pid records it";
    return [`the command ran paused: ${advice}`, ...gaps].join("; ");
  }
  const kept = describeKept(
    files.out,
    run.isOwnCode ? { ...options, target: [] } : options,
    reported,
    running,
  );
  if (kept) {
    const directories = recordingsIn(files, reported).map((name) => join(files.out, name));
    const failed = describeFailedTests(directories, options.out ?? DEFAULT_OUT, run.status);
    return [
      kept,
      ...describeUnloaded(run, reported),
      ...describeRunning(run),
      ...gaps,
      ...failed,
    ].join("; ");
  }
  if (!run.hadRecording && existsSync(join(files.out, JOURNAL_FILE)))
    return `${options.out ?? DEFAULT_OUT} has a new recording, whose process did not report it, as happens after a change of user`;
  if (running.length > 0) {
    const loaded = suggestions(options.target, reported);
    return `nothing is recorded yet: ${[...describeRunning(run), ...loaded, ...gaps].join("; ")}`;
  }
  return `nothing was recorded: ${[...explainNothing(run, reported), ...gaps].join("; ")}`;
}

/** The closing line of a window whose recording is in `root`. */
export function summarizeWindow(root: string, options: RecordOptions, reported: Reported): string {
  const { target } = options;
  const reasons = [
    target.length > 0 ? noMatch(target) : "no method matched the target",
    ...suggestions(target, reported),
    ...emptyScans(options, reported),
  ];
  const kept = describeKept(root, options, reported);
  // A Node process takes its directory at once, even if nothing has matched.
  if (kept && (reported("matched").length > 0 || reported("settings").length === 0)) return kept;
  return `nothing was recorded: ${reasons.join("; ")}`;
}

/** Undefined if no process tried to take a directory. */
function describeKept(
  root: string,
  options: RecordOptions,
  reported: Reported,
  running: number[] = [],
) {
  const { out = DEFAULT_OUT } = options;
  const kept = recordingsIn({ out: root }, reported);
  if (kept.length === 0) {
    const hasTried = reported("recording").length + reported("failed").length > 0;
    return hasTried ? `nothing could be kept in ${out}` : undefined;
  }
  const matched = new Set(reported("matched").map(Number));
  const missed = options.target.filter((_, index) => !matched.has(index));
  // With no match on record, the process was ended before it could report one.
  const misses = missed.length > 0 && matched.size > 0 ? [noMatch(missed)] : [];
  return [
    ...describeRecordings(root, kept, out, running),
    ...misses,
    ...emptyScans(options, reported),
    ...describeBulk(kept.map((name) => join(root, name))),
  ].join("; ");
}

/** The targets that only the scan matched. Their methods would seem to have been loaded and not called. */
function describeUnloaded({ options: { target }, beforeScan }: Run, reported: Reported): string[] {
  const [loaded, matched] = [beforeScan, reported].map((each) => each("matched").map(Number));
  const unloaded = target.filter((_, index) => matched.includes(index) && !loaded.includes(index));
  if (unloaded.length === 0) return [];
  return [
    `no code of --target ${unloaded.join("+")} was loaded, only scanned`,
    ...(loaded.length === 0 ? suggestions(target, reported) : []),
  ];
}

function describeRunning({ running, options: { out = DEFAULT_OUT } }: Run): string[] {
  if (running.length === 0) return [];
  const more = running.length - PROCESSES_SHOWN;
  const ids = running.slice(0, PROCESSES_SHOWN).join(", ") + (more > 0 ? ` and ${more} more` : "");
  const who = running.length === 1 ? `process ${ids} is` : `processes ${ids} are`;
  return [`${who} still running, and will record in ${out}`];
}

function describeRecordings(
  root: string,
  names: string[],
  out: string,
  running: number[],
): string[] {
  const total = { traces: 0, bytes: 0, skipped: 0, short: 0, stopped: 0, isDiskFull: false };
  for (const directory of names.map((name) => join(root, name))) {
    const { traces, bytes } = measureProcess(directory);
    const journal = readJournal(directory);
    total.traces += traces;
    total.bytes += bytes;
    total.skipped += journal?.skipped.length ?? 0;
    total.isDiskFull ||= journal?.cause === "disk";
    if (running.includes(journal?.pid ?? 0)) continue;
    if (journal?.end === undefined) total.stopped++;
    else if (journal.end !== "exit") total.short++;
  }
  const several = names.length > 1;
  const processes = several ? ` of ${names.length} processes` : "";
  const where = several ? out : join(out, names[0]);
  return [
    `recorded ${total.traces} ${total.traces === 1 ? "thread" : "threads"}${processes} in ${where} (${formatSize(total.bytes)} of traces)`,
    total.traces + total.short + total.stopped + running.length === 0 &&
      "methods matched, but none was called",
    total.short > 0 && (several ? `${total.short} cut short` : "it was cut short"),
    total.isDiskFull && "the disk was nearly full",
    total.stopped > 0 && `${several ? total.stopped : "it"} had no exit, and may be cut short`,
    total.skipped > 0 && `${total.skipped} skipped, as ${JOURNAL_FILE} lists`,
  ].filter((part) => part !== false);
}

function explainNothing({ command, options, files, status }: Run, reported: Reported): string[] {
  const { target, only } = options;
  const jvms = reported("started").length;
  const refusal = jvms === 0 && only !== "node" && status !== 0 && knownRefusal(command);
  if (refusal) return [refusal];

  // What Gradle itself has loaded is no help.
  if (jvms > 0 && status === 0 && isGradle(command)) return [noMatch(target), GRADLE_ADVICE];

  const loaded = suggestions(target, reported);
  const reasons: string[] = [];
  if (jvms > reported("ended").length) {
    reasons.push("a JVM was halted, killed or left running before it had saved a call");
  } else if (jvms + loaded.length > 0)
    reasons.push(noMatch(target) + (options.duration ? " within --duration" : ""));
  reasons.push(...loaded);
  if (loaded.length > 0) reasons.push(...emptyScans(options, reported));
  if (reasons.length > 0 && status !== 0) reasons.push(`the command failed, with status ${status}`);
  if (reasons.length + reported("unsupported").length === 0) {
    const runtime = { jvm: "JVM", node: "Node process", both: "JVM or Node process" }[
      only ?? "both"
    ];
    reasons.push(`no ${runtime} loaded any code that can be recorded`);
    if (status !== 0 && only !== "node") {
      reasons.push('if a JVM would not start, see "JVMs that refuse agents" in the manual');
    }
  }
  if (only !== "node" && !existsSync(join(files.dist, JAR_NAME))) {
    reasons.push(`${JAR_NAME} is not built, so JVMs were not recorded`);
  }
  return reasons;
}

function suggestions(target: string[], reported: Reported): string[] {
  const own = closest(reported("loaded"), target);
  const loaded = [...new Set([...own, ...closest(reported("dependency"), target)])];
  const shown = loaded.slice(0, PREFIXES_SHOWN).join(" ");
  if (loaded.length === 0) return [];
  return [`loaded code starts with ${shown}`, ...(own.includes(NEXT) ? [NEXT_ADVICE] : [])];
}

/** The processes that ran unrecorded. */
function describeGaps(reported: Reported): string[] {
  const gaps = [...new Set(reported("unsupported"))].map(
    (reason) => `a Node process was not recorded: ${reason}`,
  );
  const children = reported("child").length;
  if (children > 0) {
    const which = children === 1 ? "1 child process was" : `${children} child processes were`;
    gaps.push(`${which} not recorded: keep what NODE_OPTIONS and ${SETTINGS_VARIABLE} hold`);
  }
  return gaps;
}

function emptyScans({ scan = [] }: RecordOptions, reported: Reported): string[] {
  const empty = scan.filter((_, index) => !reported("scanned").includes(`${index}`));
  const hint = reported("started").length > 0 ? " (for a JVM, give class files or jars)" : "";
  return empty.length > 0 ? [`nothing matched in --scan ${empty.join("+")}${hint}`] : [];
}

function noMatch(targets: string[]): string {
  return `no method matched --target ${targets.join("+")}`;
}

/** The prefixes that share most pairs of letters with a target come first: it may be a typo of them. */
function closest(prefixes: string[], target: string[]): string[] {
  const typed = target.join(" ").toLowerCase();
  const likeness = (prefix: string): number =>
    [...prefix].filter((_, i) => i > 0 && typed.includes(prefix.slice(i - 1, i + 1).toLowerCase()))
      .length / prefix.length;
  return prefixes.toSorted((a, b) => likeness(b) - likeness(a));
}
