import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatSize } from "flow-cli";
import { JOURNAL_FILE, measureProcess, readJournal } from "flow-format";
import { type ReportKind, SETTINGS_VARIABLE } from "../node/settings.js";
import { JAR_NAME } from "./java-environment.js";
import type { RunFiles } from "./run-files.js";

const PREFIXES_SHOWN = 8;

/** The closing line: what was written where, or why nothing was. `out` is as the user gave it. */
export function summarize(files: RunFiles, out: string, target: string[]): string {
  const lines = readFileSync(files.report, "utf8").split("\n");
  const reported = (kind: ReportKind): string[] =>
    lines.filter((line) => line.startsWith(`${kind}\t`)).map((line) => line.slice(kind.length + 1));
  const children = reported("child").length;
  const outcome = describeOutcome(files, out, target, reported);
  if (children === 0) return outcome;
  const which = children === 1 ? "1 child process was" : `${children} child processes were`;
  return `${outcome}; ${which} not recorded: keep what NODE_OPTIONS and ${SETTINGS_VARIABLE} hold`;
}

function describeOutcome(
  files: RunFiles,
  out: string,
  target: string[],
  reported: (kind: ReportKind) => string[],
): string {
  const claimed = [...new Set(reported("recording"))];
  const kept = claimed.filter((name) => existsSync(join(files.out, name, JOURNAL_FILE)));
  if (kept.length > 0) return describeRecordings(files.out, kept, out);
  if (claimed.length + reported("failed").length > 0) return `nothing could be kept in ${out}`;

  const own = closest(reported("loaded"), target);
  const loaded = [...new Set([...own, ...closest(reported("dependency"), target)])];
  const hint =
    loaded.length > 0
      ? `loaded code starts with ${loaded.slice(0, PREFIXES_SHOWN).join(" ")}`
      : "no JVM or Node process loaded any code";
  const noJar = existsSync(join(files.dist, JAR_NAME))
    ? ""
    : `; ${JAR_NAME} is not built, so JVMs were not recorded`;
  return `nothing was recorded: no method matched --target ${target.join("+")}; ${hint}${noJar}`;
}

function describeRecordings(root: string, names: string[], out: string): string {
  const total = { traces: 0, bytes: 0, skipped: 0, short: 0 };
  for (const directory of names.map((name) => join(root, name))) {
    const { traces, bytes } = measureProcess(directory);
    const journal = readJournal(directory);
    total.traces += traces;
    total.bytes += bytes;
    total.skipped += journal?.skipped.length ?? 0;
    total.short += journal?.end === "exit" ? 0 : 1;
  }
  const processes = names.length > 1 ? ` of ${names.length} processes` : "";
  const where = names.length > 1 ? out : join(out, names[0]);
  return [
    `recorded ${total.traces} ${total.traces === 1 ? "thread" : "threads"}${processes} in ${where} (${formatSize(total.bytes)} of traces)`,
    total.traces === 0 && "methods matched, but none was called",
    total.short > 0 && (names.length > 1 ? `${total.short} cut short` : "it was cut short"),
    total.skipped > 0 && `${total.skipped} skipped, as ${JOURNAL_FILE} lists`,
  ]
    .filter(Boolean)
    .join("; ");
}

/** The prefixes that share most pairs of letters with a target come first: it may be a typo of them. */
function closest(prefixes: string[], target: string[]): string[] {
  const typed = target.join(" ").toLowerCase();
  const likeness = (prefix: string): number =>
    [...prefix].filter((_, i) => i > 0 && typed.includes(prefix.slice(i - 1, i + 1).toLowerCase()))
      .length / prefix.length;
  return prefixes.toSorted((a, b) => likeness(b) - likeness(a));
}
