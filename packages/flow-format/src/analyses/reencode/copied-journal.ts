import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJson } from "../../bytes/text/escape.js";
import { type JournalLine, parseLine, readJournal } from "../../files/recording/journal.js";
import { listRecording } from "../../files/recording/layout.js";
import { lostBytes, missingThreads, sizeOfTraces } from "../../files/recording/losses.js";

/** Makes each copied journal true of the new traces. What the source had lost still shows as lost. */
export function correctJournals(source: string, copy: string): void {
  const { traces, processes } = listRecording(copy);
  for (const name of processes) correctJournals(join(source, name), join(copy, name));
  const [before, after] = [readJournal(source), readJournal(copy)];
  if (!before || !after) return;
  const lost = new Set(missingThreads(before, listRecording(source).traces));
  const filtered = new Set(missingThreads(after, traces).filter((thread) => !lost.has(thread)));
  const size = before.traces && sizeOfTraces(copy);
  if (size) size.bytes += lostBytes(before);
  const texts = readFileSync(after.file, "utf8").split(/(?<=\n)/);
  const corrected = texts.map((text) => {
    const line = parseLine(text);
    if (line?.type === "thread" && filtered.has(line.thread)) return "";
    if (line?.type !== "end" || !before.traces) return text;
    return `${toJson({ ...line, traces: size } satisfies JournalLine)}\n`;
  });
  writeFileSync(after.file, corrected.join(""));
}
