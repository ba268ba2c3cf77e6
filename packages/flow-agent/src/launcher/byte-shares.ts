import { closeSync, openSync, readSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { BinaryDecoder, listRecording, type Mapping, readIds } from "flow-format";
import { IDS_FILE } from "flow-format/internal";

const SAMPLES = 1000;
const SAMPLE_SIZE = 1 << 12;

/** How far a gzip member is looked for, and how much of it is read. It grows about fifty times. */
const MEMBER_SEARCH = 1 << 18;
const MEMBER_PART = 1 << 9;

/** How both recorders begin a gzip member. */
const MEMBER_HEADER = Buffer.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 4, 0xff);

/** A trace, or a pack. */
export interface EventFile {
  path: string;
  size: number;
}

export function eventFilesIn(directory: string): EventFile[] {
  const names = listRecording(directory).files.filter((name) => name.startsWith("thread"));
  return names
    .map((name) => join(directory, name))
    .map((path) => ({ path, size: statSync(path).size }));
}

export const sizeOf = (files: EventFile[]): number =>
  files.reduce((sum, { size }) => sum + size, 0);

/**
 * By key, the share that a method's own calls have in files that a recorder has just written. It is
 * an estimate, from short samples at even distances.
 */
export function byteShares(files: EventFile[]): Map<string, number> {
  const weights = new Map<string, number>();
  const stride = Math.ceil(sizeOf(files) / SAMPLES);
  let [at, samples] = [Math.floor(stride / 2), 0];
  let known: { directory: string; mapping: Mapping } | undefined;
  for (const { path, size } of files) {
    const directory = dirname(path);
    const isGzip = at < size && readAt(path, 0, MEMBER_SEARCH).includes(MEMBER_HEADER);
    for (; at < size; at += stride) {
      if (known?.directory !== directory)
        known = { directory, mapping: readIds(join(directory, IDS_FILE)) };
      const bytes = isGzip ? nextMember(path, at) : readAt(path, at, SAMPLE_SIZE);
      const counts = countEntries(bytes, known.mapping);
      const entries = [...counts.values()].reduce((sum, count) => sum + count, 0);
      if (entries > 0) samples++;
      for (const [key, count] of counts)
        weights.set(key, (weights.get(key) ?? 0) + count / entries);
    }
    at -= size;
  }
  return new Map(Array.from(weights, ([key, weight]) => [key, weight / samples]));
}

/** Empty if an ID is unknown: a pack also holds marks, which are no events. */
function countEntries(bytes: Buffer, mapping: Mapping): Map<string, number> {
  const counts = new Map<string, number>();
  for (const id of entriesIn(bytes)) {
    const key = mapping.keyOf(id);
    if (key === undefined) return new Map();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** The IDs that are entered in bytes which may begin and end inside an event. */
function entriesIn(bytes: Buffer): Iterable<number> {
  if (bytes.includes('{"e":"'))
    return Array.from(bytes.toString("latin1").matchAll(/"method":(\d+)\}/g), ([, id]) => +id);
  // A byte below 0x40 ends an event, whether it is the first of that or a later one.
  const last = bytes.findIndex((byte) => byte < 0x40);
  const decoder = new BinaryDecoder({ balanced: false });
  const events = decoder.decode(bytes.subarray(last + 1));
  return last < 0 || decoder.fault ? [] : events.filter((event) => event >= 0);
}

/** A sample from near the start of the first gzip member that begins after a position. */
function nextMember(path: string, position: number): Buffer {
  // Most runs never need it.
  const zlib: typeof import("node:zlib") = createRequire(process.execPath)("node:zlib");
  const bytes = readAt(path, position, MEMBER_SEARCH);
  const at = bytes.indexOf(MEMBER_HEADER);
  if (at < 0) return Buffer.alloc(0);
  const part = bytes.subarray(at + MEMBER_HEADER.length, at + MEMBER_PART);
  const finishFlush = zlib.constants.Z_SYNC_FLUSH;
  return zlib.inflateRawSync(part, { finishFlush }).subarray(-SAMPLE_SIZE);
}

function readAt(path: string, position: number, length: number): Buffer {
  const fd = openSync(path, "r");
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(fd, bytes, 0, length, position));
  } finally {
    closeSync(fd);
  }
}
