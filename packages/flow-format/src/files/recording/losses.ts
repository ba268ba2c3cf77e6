import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Journal, PACKED_VERSION, readJournal } from "./journal.js";
import { listRecording, PACK_FILE, type RecordingListing, TRACE_SUFFIX } from "./layout.js";
import { isLive } from "./liveness.js";

const NAMES_SHOWN = 3;

/** What a process's directory has lost since it was recorded, as in an interrupted copy. */
export function lossIn(journal: Journal): string | undefined {
  if (isLive(journal)) return undefined;
  const { traces, files } = listRecording(dirname(journal.file));
  if (journal.version === PACKED_VERSION && !files.includes(PACK_FILE) && traces.length === 0) {
    return `has no ${PACK_FILE}: it was left behind${journal.traces ? "" : ", or no call was recorded"}`;
  }
  const missing = files.includes(PACK_FILE) ? [] : missingThreads(journal, traces);
  if (missing.length > 0) {
    return `has no trace of ${some(missing)}, which its journal lists; those calls are missing`;
  }
  const lost = lostBytes(journal);
  if (lost === 0 || !journal.traces) return undefined;
  const { bytes } = journal.traces;
  return `a trace was cut short: ${bytes - lost} of the ${bytes} bytes that were recorded are here`;
}

/** Processes are numbered in order, so a gap is one that was lost. */
export function lostProcesses(directory: string, listing: RecordingListing): string | undefined {
  const { files, processes } = listing;
  const last = processes.findLast((name) => readJournal(join(directory, name))?.pid !== undefined);
  if (last === undefined) return undefined;
  const present = new Set(processes);
  const missing = files.length === 0 ? ["the first process"] : [];
  const end = Math.min(Number(/\d+/.exec(last)), processes.length + NAMES_SHOWN + 3);
  for (let number = 2; number < end; number++) {
    if (!present.has(`process-${number}`)) missing.push(`process-${number}`);
  }
  if (missing.length === 0) return undefined;
  return `has ${last} but not ${some(missing)}; those calls are missing`;
}

/** How many fewer bytes the traces have than at the recording's end. 0 if that cannot be told. */
export function lostBytes({ file, traces: written }: Journal): number {
  const found = written && sizeOfTraces(dirname(file));
  // Traces that were compressed or converted since have sizes of their own.
  if (!found || found.suffix !== written.suffix) return 0;
  return Math.max(written.bytes - found.bytes, 0);
}

/** As the journal's `end` has it. Undefined unless there are traces, and all have one suffix. */
export function sizeOfTraces(directory: string): Journal["traces"] {
  const { traces, files } = listRecording(directory);
  const names = files.includes(PACK_FILE) ? [PACK_FILE] : traces;
  const [suffix, other] = new Set(names.map((name) => name.slice(name.indexOf("."))));
  if (suffix === undefined || other !== undefined) return undefined;
  const sizeOf = (name: string): number =>
    statSync(join(directory, name), { throwIfNoEntry: false })?.size ?? 0;
  return { suffix, bytes: names.reduce((sum, name) => sum + sizeOf(name), 0) };
}

/** The threads that the journal lists, and that have none of these files. */
export function missingThreads({ threads, end }: Journal, traces: string[]): string[] {
  const present = new Set(traces.map((name) => name.replace(TRACE_SUFFIX, "")));
  // A recorder lists a thread and then makes its file, and may be stopped between the two.
  const listed = [...threads.keys()].slice(0, end === "exit" ? undefined : -1);
  return listed.filter((thread) => !present.has(thread));
}

function some(names: string[]): string {
  return names.slice(0, NAMES_SHOWN).join(", ") + (names.length > NAMES_SHOWN ? " and more" : "");
}
