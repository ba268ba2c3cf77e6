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
import { onFile } from "flow-format/internal";

/** A side on disk, where each thread can be read on its own and more than once. */
export interface Side {
  path: string;
  /** The earlier labels of threads that were spooled. */
  labels: ReadonlyMap<string, string>;
  options: ReadOptions;
  selection: Selection;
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
  if (typeof input === "string" && input !== "-") {
    const stats = onFile(input, () => statSync(input));
    const isOneThread = /(^thread-\d+\.jsonl|\.flow)(\.gz)?$/.test(basename(input));
    if (stats.isDirectory() || (stats.isFile() && isOneThread)) {
      return use(sideAt(input, new Map(), options));
    }
  }
  return withScratch(join(tmpdir(), "flow-diff-"), async (path) => {
    const labels = await writeRecording(input, path, {
      ...options,
      to: new Mapping(),
      extend: true,
    });
    const { warn, lines, marks } = options;
    return use(sideAt(path, labels, { warn, lines, marks }));
  });
}

/** Whether any of its calls is marked as thrown. */
export async function hasThrown({ path, options: { ids }, selection }: Side): Promise<boolean> {
  if (!selection.extras.has("throws")) return false;
  for await (const { marks } of read([path], { ids, marks: ["throws"] })) {
    if (marks?.some(({ threw }) => threw)) return true;
  }
  return false;
}
