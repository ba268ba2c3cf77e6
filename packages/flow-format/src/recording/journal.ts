import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { errorCode, FlowError, onFile } from "../errors.js";
import { JOURNAL_FILE } from "./layout.js";

export const FORMAT_VERSION = 1;

/** Recorders touch their journal far more often than this. */
const HEARTBEAT_MS = 3000;

export type EndReason = "exit" | "limit" | "error";

/** A line of `recording.jsonl`. */
export type JournalLine =
  | { type: "start"; version: number; runtime: string; runtimeVersion: string; pid: number }
  | { type: "thread"; thread: string; name: string }
  | { type: "skipped"; name: string; reason: string }
  | { type: "end"; reason: EndReason };

/** What `recording.jsonl` says about a recording. */
export interface Journal {
  file: string;
  version: number;
  pid: number | undefined;
  /** Names by label, such as `thread-1`. */
  threads: Map<string, string>;
  skipped: { name: string; reason: string }[];
  /** Undefined while the process runs, and after it was killed. */
  end: EndReason | undefined;
}

/** Undefined where there is no journal, as in the original's recordings. */
export function readJournal(directory: string): Journal | undefined {
  const file = join(directory, JOURNAL_FILE);
  if (!existsSync(file)) return undefined;
  const journal: Journal = {
    file,
    version: FORMAT_VERSION,
    pid: undefined,
    threads: new Map(),
    skipped: [],
    end: undefined,
  };
  for (const text of onFile(file, () => readFileSync(file, "utf8")).split("\n")) {
    const line = parseLine(text);
    if (line?.type === "start") Object.assign(journal, { version: line.version, pid: line.pid });
    else if (line?.type === "thread") journal.threads.set(line.thread, String(line.name));
    else if (line?.type === "skipped")
      journal.skipped.push({ name: line.name, reason: line.reason });
    else if (line?.type === "end") journal.end = line.reason;
  }
  return journal;
}

/** Whether the process that began this journal is still writing its recording. */
export function isLive(journal: Journal | undefined): boolean {
  if (journal?.pid === undefined || journal.end) return false;
  // Our own ID in another's journal means a container, where every run is process 1.
  if (!(journal.pid > 0) || journal.pid === process.pid) {
    return Date.now() - statSync(journal.file).mtimeMs < HEARTBEAT_MS;
  }
  try {
    return process.kill(journal.pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Why a recording may lack calls, if it may. Throws if it is too new to be read. */
export function incompleteness(journal: Journal): string | undefined {
  if (journal.version > FORMAT_VERSION) {
    throw new FlowError(
      `${journal.file}: format version ${journal.version} needs newer flow tools`,
    );
  }
  if (journal.end === "exit") return undefined;
  if (journal.end === "limit") return "the recording was cut short at its size limit";
  if (journal.end) return "the recording was cut short by an error while writing it";
  if (isLive(journal)) return `process ${journal.pid} is still recording, so this is cut short`;
  return "the recording was cut short: a signal, a halt, a crash or a full disk ended it";
}

function parseLine(text: string): JournalLine | undefined {
  try {
    return text === "" ? undefined : (JSON.parse(text.trim()) as JournalLine);
  } catch {
    // A kill can tear the last line. The journal only adds to what the traces say.
    return undefined;
  }
}
