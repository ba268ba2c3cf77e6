import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { readJournal, type Warn } from "flow-format";
import {
  CLOCK_FILE,
  errorCode,
  isInUse,
  JOURNAL_FILE,
  type JournalLine,
  toJson,
} from "flow-format/internal";
import { allSavedFile, SETTINGS_VARIABLE } from "../node/shared/settings.js";
import { type Reported, recordingsIn } from "./report.js";
import type { RunFiles } from "./run-files.js";
import { findRunning } from "./windows/running.js";

// The processes that have had no exit when the command ends: some were killed, and some run on.

/** The IDs of the run's processes that are still running, and that record or may yet. */
export function stillRunning(files: RunFiles, reported: Reported): number[] {
  const running = new Set(reported("process").map(Number).filter(isNodeOf(files)));
  for (const directory of recordingsIn(files, reported).map((name) => join(files.out, name))) {
    const { pid, end } = readJournal(directory) ?? {};
    if (pid === undefined) continue;
    if (end !== undefined) running.delete(pid);
    else if (exists(pid) && isInUse(directory)) running.add(pid);
  }
  return [...running];
}

/** Ends the journals of the Node processes that were killed when they had saved everything. */
export function endSavedRecordings(
  files: RunFiles,
  reported: Reported,
  running: number[],
  warn?: Warn,
): void {
  for (const name of recordingsIn(files, reported)) {
    const saved = allSavedFile(files.report, Number(/\d+/.exec(name) ?? 1));
    const directory = join(files.out, name);
    const journal = existsSync(saved) ? readJournal(directory) : undefined;
    if (journal?.pid === undefined || journal.end || running.includes(journal.pid)) continue;
    try {
      const marks = Number(readFileSync(saved, "utf8")) || undefined;
      const line: JournalLine = { type: "end", reason: "exit", marks };
      rmSync(join(directory, CLOCK_FILE), { force: true });
      appendFileSync(join(directory, JOURNAL_FILE), `${toJson(line)}\n`);
    } catch (error) {
      // The command's status must still come through.
      warn?.(`${directory}: cannot be marked as whole: ${(error as Error).message}`);
    }
  }
}

/** An ID may have passed to another process, which only Linux can show. */
function isNodeOf({ scratch }: RunFiles): (pid: number) => boolean {
  return (pid) => {
    if (!exists(pid)) return false;
    if (process.platform !== "linux") return true;
    const running = findRunning(pid);
    const settings = running?.environment?.get(SETTINGS_VARIABLE);
    return running !== undefined && (settings?.includes(basename(scratch)) ?? !running.environment);
  };
}

function exists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
