import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FlowError, onFile } from "../../bytes/errors.js";
import type { Extra } from "../../bytes/kinds.js";
import { JOURNAL_FILE } from "./layout.js";
import { isLive, statusOf } from "./liveness.js";

export const FORMAT_VERSION = 1;

/** The version of a packed recording, and the latest. */
export const PACKED_VERSION = 2;

export type EndReason = "exit" | "limit" | "error";

/** The bytes that a process's traces had at its end, and the suffix of their files. */
interface TracesSize {
  suffix: string;
  bytes: number;
}

/** The options that chose what to record. The last two are the JVM's. */
interface Selected {
  target: string[];
  exclude: string[];
  io?: boolean | undefined;
  catches?: boolean | undefined;
  constructors?: boolean | undefined;
  lambdas?: boolean | undefined;
}

/** A line of `recording.jsonl`. */
export type JournalLine =
  | {
      type: "start";
      version: number;
      runtime: string;
      runtimeVersion: string;
      started?: number | undefined;
      pid: number;
    }
  | { type: "thread"; thread: string; name: string }
  | { type: "skipped"; name: string; reason: string }
  | {
      type: "marks";
      extras: readonly Extra[];
      epoch?: number | undefined;
      interval?: number | undefined;
    }
  | ({ type: "selection" } & Selected)
  | {
      type: "end";
      reason: EndReason;
      cause?: "disk" | undefined;
      marks?: number | undefined;
      traces?: TracesSize | undefined;
    };

/** What `recording.jsonl` says about a recording. */
export interface Journal {
  file: string;
  version: number;
  runtime?: string | undefined;
  pid: number | undefined;
  /** When that process started, in the clock ticks of Linux. */
  started?: number | undefined;
  /** Names by label, such as `thread-1`. */
  threads: Map<string, string>;
  skipped: { name: string; reason: string }[];
  /** Undefined while the process runs, and after it was killed. */
  end: EndReason | undefined;
  /** With `error`: `disk` if it was stopped because the disk was nearly full. */
  cause?: string | undefined;
  /** What was recorded beside the calls. */
  extras?: readonly Extra[] | undefined;
  /** When the marks' clock read 0, in milliseconds since 1970, and how often it was read. */
  epoch?: number | undefined;
  interval?: number | undefined;
  /** The bytes of marks that had been written by the end. */
  marksSize?: number | undefined;
  traces?: TracesSize | undefined;
  selection?: Selected | undefined;
}

/** The first line of a journal that this process writes. */
export function startLine(runtime: string, runtimeVersion: string): JournalLine {
  const started = statusOf("self")?.started;
  return {
    type: "start",
    version: FORMAT_VERSION,
    runtime,
    runtimeVersion,
    started,
    pid: process.pid,
  };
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
    if (line?.type === "start")
      Object.assign(journal, {
        version: line.version,
        runtime: line.runtime,
        pid: line.pid,
        started: line.started,
      });
    else if (line?.type === "thread") journal.threads.set(line.thread, String(line.name));
    else if (line?.type === "skipped")
      journal.skipped.push({ name: line.name, reason: line.reason });
    else if (line?.type === "end")
      Object.assign(journal, {
        end: line.reason,
        cause: line.cause,
        marksSize: line.marks,
        traces: line.traces,
      });
    else if (line?.type === "selection" && [line.target, line.exclude].every(isTexts))
      journal.selection = line;
    else if (line?.type === "marks" && Array.isArray(line.extras)) {
      Object.assign(journal, { extras: line.extras, epoch: line.epoch, interval: line.interval });
    }
  }
  return journal;
}

/** Why a recording may lack calls, if it may. Throws if it is too new to be read. */
export function incompleteness(journal: Journal): string | undefined {
  if (journal.version > PACKED_VERSION) {
    throw new FlowError(
      `${journal.file}: format version ${journal.version} needs newer flow tools`,
    );
  }
  if (journal.end === "exit") return undefined;
  if (journal.end === "limit") return "the recording was cut short at its size limit";
  if (journal.cause === "disk") return "the recording was cut short, as the disk was nearly full";
  if (journal.end) return "the recording was cut short by an error while writing it";
  if (isLive(journal)) return `process ${journal.pid} is still recording, so this is cut short`;
  return "the recording has no exit, as when a signal stops a program, so it may be cut short";
}

function isTexts(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}

export function parseLine(text: string): JournalLine | undefined {
  try {
    return text === "" ? undefined : (JSON.parse(text.trim()) as JournalLine);
  } catch {
    // A kill can tear the last line. The journal only adds to what the traces say.
    return undefined;
  }
}
