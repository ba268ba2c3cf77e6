import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { onFile } from "../../bytes/errors.js";
import { Pack } from "./pack.js";

export const CLOCK_FILE = "clock.bin";
export const IDS_FILE = "ids.properties";
export const INDEX_FILE = "index.tsv";
export const JOURNAL_FILE = "recording.jsonl";
export const LINES_FILE = "lines.jsonl";
export const PACK_FILE = "threads.pack";
export const SPANS_FILE = "spans.bin";

/** The file with the marks of a thread, such as `thread-1`. */
export const marksFileOf = (thread: string): string => `${thread.replace("thread", "marks")}.bin`;

const MARKS_FILE = /^(marks-\d+|spans)\.bin$/;

export const TRACE_SUFFIX = /\.(flow|jsonl)(\.gz)?$/;
export const TRACE_FILE = /^thread-\d+\.(flow|jsonl)(\.gz)?$/;
export const PROCESS_DIRECTORY = /^process-\d+$/;

/** The names in a directory that belong to a recording, each list in numeric order. */
export interface RecordingListing {
  traces: string[];
  marks: string[];
  /** The traces and their marks or their pack, the index, the mapping, the lines and the journal. */
  files: string[];
  processes: string[];
}

export function listRecording(directory: string): RecordingListing {
  const names = onFile(directory, () => readdirSync(directory));
  const traces = inOrder(names.filter((name) => TRACE_FILE.test(name)));
  const marks = names.filter((name) => MARKS_FILE.test(name));
  const others = [PACK_FILE, CLOCK_FILE, INDEX_FILE, IDS_FILE, LINES_FILE, JOURNAL_FILE].filter(
    (name) => names.includes(name),
  );
  const processes = names.filter(
    (name) => PROCESS_DIRECTORY.test(name) && isDirectory(join(directory, name)),
  );
  return { traces, marks, files: traces.concat(marks, others), processes: inOrder(processes) };
}

export function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The number of traces in a directory itself, and their bytes. */
export function measureProcess(directory: string): { traces: number; bytes: number } {
  const { traces, files } = listRecording(directory);
  if (files.includes(PACK_FILE)) {
    const pack = new Pack(join(directory, PACK_FILE));
    return { traces: pack.threads.length, bytes: pack.size };
  }
  const sizeOf = (name: string): number =>
    statSync(join(directory, name), { throwIfNoEntry: false })?.size ?? 0;
  return { traces: traces.length, bytes: traces.reduce((sum, name) => sum + sizeOf(name), 0) };
}

/** The bytes of the traces in a recording and its processes. */
export function recordingSize(directory: string): number {
  return listRecording(directory).processes.reduce(
    (sum, name) => sum + recordingSize(join(directory, name)),
    measureProcess(directory).bytes,
  );
}

function inOrder(names: string[]): string[] {
  const number = (name: string): number => Number.parseInt(name.slice(name.indexOf("-") + 1), 10);
  return names.sort((a, b) => number(a) - number(b) || (a < b ? -1 : 1));
}
