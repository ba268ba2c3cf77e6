import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { basename, join } from "node:path";
import { checksum } from "../../bytes/mark-blocks.js";
import { INDEX_FILE } from "./layout.js";

/** A recorder notes a checkpoint about once in this many of a thread's entries. */
export const CHECKPOINT_CALLS = 1 << 20;

/** A row's checksum covers this many of its trace's first bytes, and as many before its offset. */
export const CHECKED_BYTES = 256;

/** At this offset of a trace's file, an event or a gzip member starts, after so many entries and at this depth. */
export interface Checkpoint {
  offset: number;
  calls: number;
  depth: number;
}

/**
 * A line of the index, such as `thread-1.flow 3145728 1048580 7 2166136261` with tabs. The checksum ties it to
 * one run and to the bytes of one file, which `bytesAt` reads {@link CHECKED_BYTES} of.
 */
export function indexRow(
  name: string,
  { offset, calls, depth }: Checkpoint,
  epoch: number,
  bytesAt: (position: number) => Uint8Array,
): string {
  const fields = `${name}\t${offset}\t${calls}\t${depth}\t`;
  const head = checksum(bytesAt(0), checksum(Buffer.from(fields + epoch)));
  return `${fields}${checksum(bytesAt(offset - CHECKED_BYTES), head) >>> 0}\n`;
}

/** The index of one process. It only saves time, so whatever is wrong with it is passed over in silence. */
export class Index {
  /** The whole lines about each file. */
  private readonly rows = new Map<string, string[]>();

  constructor(
    directory: string,
    private readonly epoch: number,
  ) {
    const text = orElse("", () => readFileSync(join(directory, INDEX_FILE), "latin1"));
    for (const row of text.split("\n").slice(0, -1)) {
      const [name] = row.split("\t", 1);
      const rows = this.rows.get(name) ?? [];
      rows.push(row);
      this.rows.set(name, rows);
    }
  }

  /** None unless all of the file's rows fit it: in a trace that repeats itself, one may fit by chance. */
  checkpointsIn(file: string): Checkpoint[] {
    const name = basename(file);
    const rows = this.rows.get(name);
    if (!rows) return [];
    const checkpoints = rows.map((row) => {
      const [, offset, calls, depth] = row.split("\t").map(Number);
      return { offset, calls, depth };
    });
    return orElse([], () => {
      const fd = openSync(file, "r");
      const bytesAt = (position: number): Uint8Array => {
        const bytes = Buffer.allocUnsafe(CHECKED_BYTES);
        return bytes.subarray(0, readSync(fd, bytes, 0, CHECKED_BYTES, position));
      };
      try {
        const fits = checkpoints.every(
          (each, i) => indexRow(name, each, this.epoch, bytesAt) === `${rows[i]}\n`,
        );
        return fits ? checkpoints.sort((a, b) => a.calls - b.calls) : [];
      } finally {
        closeSync(fd);
      }
    });
  }
}

function orElse<T>(fallback: T, attempt: () => T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
