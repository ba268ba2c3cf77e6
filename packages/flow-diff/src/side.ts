import { statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { withScratch } from "flow-cli";
import {
  type Input,
  type Lines,
  Mapping,
  type ReadOptions,
  read,
  Selection,
  writeRecording,
} from "flow-format";
import { FILTER_TABLE, filtersIn, onFile, withOwn, withSlowest } from "flow-format/internal";

/** A side on disk, where each thread can be read on its own and more than once. */
export interface Side {
  path: string;
  /** The earlier labels of threads that were spooled. */
  labels: ReadonlyMap<string, string>;
  options: ReadOptions;
  selection: Selection;
}

/** Whether an input can be a side as it is. */
export function isOnDisk(input: Input): input is string {
  if (typeof input !== "string" || input === "-") return false;
  const stats = onFile(input, () => statSync(input));
  const isOneThread = /(^thread-\d+\.jsonl|\.flow)(\.gz)?$/.test(basename(input));
  return stats.isDirectory() || (stats.isFile() && isOneThread);
}

/** Streams, and JSONL that may mix threads, are first written out as a recording. */
export async function onDisk<T>(
  input: Input,
  options: ReadOptions & { lines: Lines },
  use: (side: Side) => Promise<T>,
): Promise<T> {
  const sideAt = (path: string, labels: Side["labels"], reading: ReadOptions): Side => ({
    path,
    labels,
    options: reading,
    selection: new Selection(reading.filter, reading).survey([path], reading),
  });
  if (isOnDisk(input)) return use(sideAt(input, new Map(), await withSlowest([input], options)));
  return withScratch(join(tmpdir(), "flow-diff-"), async (path) => {
    // A copy that is filtered may lose causes, so one that has links is filtered when it is read.
    const { warn, lines, marks, sync, filter = {}, patterns } = options;
    const needs = filtersIn(filter).flatMap((name) => {
      const need = FILTER_TABLE[name].needs;
      return need ? [need] : [];
    });
    const whole = withOwn(options, { filter: undefined, patterns: undefined, needs });
    const labels = await writeRecording(input, path, {
      ...(sync ? options : whole),
      to: new Mapping(),
      extend: true,
    });
    const later = sync ? {} : { filter, patterns };
    return use(sideAt(path, labels, { warn, lines, marks, sync, ...later }));
  });
}

/** Whether any of its calls is marked as thrown. */
export async function hasThrown({
  path,
  options: { ids, sync },
  selection,
}: Side): Promise<boolean> {
  if (!selection.extras.has("throws")) return false;
  for await (const { marks } of read([path], { ids, sync, marks: ["throws"] })) {
    if (marks?.some(({ threw }) => threw)) return true;
  }
  return false;
}
