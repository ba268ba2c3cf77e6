import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJson } from "../../bytes/text/escape.js";
import type { Input } from "../../events/traces.js";
import { type JournalLine, parseLine, readJournal } from "../../files/recording/journal.js";
import { isDirectory, listRecording } from "../../files/recording/layout.js";
import { lostBytes, missingThreads, sizeOfTraces } from "../../files/recording/losses.js";
import type { WriteOptions } from "./reencode.js";
import { writeRecording as writeFiles } from "./write.js";

/**
 * Re-encodes the input as a binary recording in `directory`, which must be empty. Returns the label
 * that each thread has there, with the one that it had.
 */
export async function writeRecording(
  input: Input,
  directory: string,
  options: WriteOptions = {},
): Promise<Map<string, string>> {
  const labels = await writeFiles(input, directory, options);
  if (typeof input === "string" && isDirectory(input)) restate(input, directory);
  return labels;
}

/** Makes each copied journal true of the new traces. What the source had lost still shows as lost. */
function restate(source: string, copy: string): void {
  const { traces, processes } = listRecording(copy);
  for (const name of processes) restate(join(source, name), join(copy, name));
  const [before, after] = [readJournal(source), readJournal(copy)];
  if (!before || !after) return;
  const lost = new Set(missingThreads(before, listRecording(source).traces));
  const filtered = new Set(missingThreads(after, traces).filter((thread) => !lost.has(thread)));
  const size = before.traces && sizeOfTraces(copy);
  if (size) size.bytes += lostBytes(before);
  const texts = readFileSync(after.file, "utf8").split(/(?<=\n)/);
  const restated = texts.map((text) => {
    const line = parseLine(text);
    if (line?.type === "thread" && filtered.has(line.thread)) return "";
    if (line?.type !== "end" || !before.traces) return text;
    return `${toJson({ ...line, traces: size } satisfies JournalLine)}\n`;
  });
  writeFileSync(after.file, restated.join(""));
}
