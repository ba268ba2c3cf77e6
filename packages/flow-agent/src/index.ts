import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "flow-cli";
import { countCalls, FlowError, type Mapping, rank, readIds, type Warn } from "flow-format";
import { clearRecording, isInUse, JOURNAL_FILE, whileLocked } from "flow-format/internal";
import which from "which";
import { pruneCache } from "./launcher/cache.js";
import { gradleEnvironment } from "./launcher/gradle.js";
import { JAR_NAME, javaEnvironment } from "./launcher/java-environment.js";
import { temporaryDirectory } from "./launcher/java-paths.js";
import { LOOK_MS, sizeWarning } from "./launcher/large-recording.js";
import { endSavedRecordings, stillRunning } from "./launcher/leftovers.js";
import { nodeEnvironment } from "./launcher/node-environment.js";
import { scanModules } from "./launcher/node-scan.js";
import {
  type CommandOptions,
  checkOptions,
  normalize,
  type RecordOptions,
  type WindowOptions,
  withDefaults,
} from "./launcher/options.js";
import { writeDependencies } from "./launcher/project/node-project.js";
import { findOwnCode } from "./launcher/project/own-code.js";
import { readReport, recordingPaths } from "./launcher/report.js";
import { type Ending, run } from "./launcher/run.js";
import type { RunFiles } from "./launcher/run-files.js";
import { hashSources } from "./launcher/source-hashes.js";
import { locateSources } from "./launcher/source-paths.js";
import { summarize } from "./launcher/summary.js";
import { runWindow, type WindowOutcome } from "./launcher/windows/window.js";
import { DEFAULT_OUT } from "./node/shared/options.js";

export type { CommandOptions, RecordOptions, WindowOptions, WindowOutcome };

export interface Outcome extends Ending {
  /** One line that says what was written where. */
  summary: string;
}

/** The status that a shell gives a command that it cannot find. */
const NOT_FOUND = 127;

/** The path of `flow-agent.jar`. Throws if it was not built. */
export function jarPath(): string {
  const jar = join(import.meta.dirname, JAR_NAME);
  if (existsSync(jar)) return jar;
  throw new FlowError(`${jar}: not built; install a JDK and Maven, then build again`);
}

/**
 * Runs a command, and records every JVM and Node process under it. Without a target it records the
 * project's own code, and tells `warn` what that is.
 */
export async function record(
  command: readonly string[],
  given: CommandOptions = {},
  warn?: Warn,
): Promise<Outcome> {
  if (command.length === 0) throw new UsageError("the command to run is missing");
  const { out = DEFAULT_OUT, target = [], exclude = [] } = given;
  // Each window of a paused JVM may bring its own.
  const needsTarget = target.length === 0 && !(given.paused && given.only === "jvm");
  const own = needsTarget ? await findOwnCode(command, given.only) : undefined;
  if (needsTarget && !own) throw new UsageError("--target is missing");
  const options: RecordOptions = own
    ? { ...given, target: own.target, exclude: [...exclude, ...own.exclude] }
    : { ...given, target };
  // The command may be the build that makes what is to be scanned.
  checkOptions({ ...options, out, scan: [] });
  const mapping = await initialMapping(options, warn);
  // Checked first, so that a typing error does not cost the earlier recording.
  if (!which.sync(command[0], { nothrow: true })) {
    return { status: NOT_FOUND, signal: undefined, summary: `${command[0]}: command not found` };
  }

  if (own) warn?.(own.message);
  const scratch = mkdtempSync(join(temporaryDirectory(), "flow-agent-"));
  let sizeTimer: NodeJS.Timeout | undefined;
  try {
    const files: RunFiles = {
      dist: import.meta.dirname,
      scratch,
      out: resolve(out),
      report: join(scratch, "report"),
      ids: mapping && join(scratch, "ids.properties"),
      project: own?.project,
    };
    writeFileSync(files.report, "");
    if (files.ids) writeFileSync(files.ids, String(mapping));
    if (options.dependencies) writeDependencies(files);
    if (!options.append && !options.paused && existsSync(out))
      whileLocked(out, () => isInUse(out) || clearRecording(out));
    const hadRecording = existsSync(join(out, JOURNAL_FILE));
    const normalized = withDefaults(normalize(options));
    const forNode = own ? { ...normalized, target: own.modules } : normalized;
    const warnOfSize = sizeWarning(options.compress === "gzip", warn);
    sizeTimer = setInterval(warnOfSize, LOOK_MS, () => recordingPaths(files, readReport(files)));
    const ending = await run(command, {
      ...process.env,
      ...(options.only !== "node" && (await javaEnvironment(normalized, files, warn))),
      ...(options.only !== "node" && gradleEnvironment(command)),
      ...(options.only !== "jvm" && nodeEnvironment(forNode, files)),
    });
    clearInterval(sizeTimer);
    const beforeScan = readReport(files);
    const running = stillRunning(files, beforeScan);
    endSavedRecordings(files, beforeScan, running, warn);
    scanModules(forNode, files, warn);
    const reported = readReport(files);
    for (const directory of new Set(reported("cached"))) pruneCache(directory);
    locateSources(recordingPaths(files, reported), warn);
    hashSources(recordingPaths(files, reported), warn);
    return {
      ...ending,
      summary: summarize(
        {
          command,
          options,
          isOwnCode: needsTarget,
          files,
          status: ending.status,
          hadRecording,
          running,
          beforeScan,
        },
        reported,
      ),
    };
  } finally {
    clearInterval(sizeTimer);
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Records a JVM that is running, or a process that was started paused, until `options.duration`,
 * `limit` or `signal` ends that. The process runs on.
 */
export function recordWindow(
  pid: number,
  options: WindowOptions = {},
  warn?: Warn,
): Promise<WindowOutcome> {
  return runWindow(pid, options, jarPath, warn);
}

async function initialMapping(
  { ids, optimize }: RecordOptions,
  warn?: Warn,
): Promise<Mapping | undefined> {
  try {
    if (optimize === undefined) return ids === undefined ? undefined : readIds(ids);
    return rank((await countCalls([optimize], { needsNames: true, sync: true, warn })).byName);
  } catch (error) {
    throw error instanceof FlowError ? new UsageError(error.message) : error;
  }
}
