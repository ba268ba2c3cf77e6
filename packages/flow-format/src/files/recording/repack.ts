import {
  closeSync,
  copyFileSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { PACK_MAGIC, RecordKind } from "../../bytes/pack-records.js";
import { chunksOf } from "../../bytes/text/lines.js";
import { JOURNAL_FILE, listRecording, marksFileOf, PACK_FILE } from "./layout.js";
import { Pack } from "./pack.js";

type Zlib = typeof import("node:zlib");

/** Gzip adds no more than this to a short trace. */
const GZIP_OVERHEAD = 32;

/** Turns the process that was unpacked from `source` into a pack again. `zlib` is given for gzip. */
export function repack(source: string, place: string, zlib: Zlib | undefined): void {
  const pack = new Pack(join(source, PACK_FILE));
  const traces = listRecording(place).traces.map((name) => join(place, name));
  // A pack may be read as one trace, so either all its threads are compressed or none is.
  const inflates = zlib && isSmallerPlain(traces, zlib);
  const fd = openSync(join(place, PACK_FILE), "w");
  try {
    writeFileSync(fd, PACK_MAGIC);
    let size = PACK_MAGIC.length;
    for (const id of pack.threads) {
      let previous: number | undefined;
      const put = (kind: number, bytes: Uint8Array): void => {
        if (bytes.length === 0) return;
        const numbers = [id, size - (previous ?? size), bytes.length].flatMap(leb128);
        const record = Buffer.concat([Uint8Array.of(kind, ...numbers), bytes]);
        writeFileSync(fd, record);
        previous = size;
        size += record.length;
      };
      put(RecordKind.name, Buffer.from(pack.nameOf(id)));
      for (const blocks of pack.marksOf(id)) put(RecordKind.marks, blocks);
      const trace = join(place, `thread-${id}${zlib ? ".flow.gz" : ".flow"}`);
      for (const bytes of inflates ? [zlib.gunzipSync(readFileSync(trace))] : chunksOf(trace))
        put(RecordKind.events, bytes);
      rmSync(trace);
      rmSync(join(place, marksFileOf(`thread-${id}`)), { force: true });
    }
  } finally {
    closeSync(fd);
  }
  if (listRecording(source).files.includes(JOURNAL_FILE))
    copyFileSync(join(source, JOURNAL_FILE), join(place, JOURNAL_FILE));
}

function isSmallerPlain(traces: string[], zlib: Zlib): boolean {
  const most = traces.length * GZIP_OVERHEAD;
  let gain = 0;
  for (const trace of traces) {
    // What gzip gains on a longer trace is likely to be more than it adds to all the others.
    if (statSync(trace).size > most) return false;
    const compressed = readFileSync(trace);
    try {
      const maxOutputLength = compressed.length + most;
      gain += zlib.gunzipSync(compressed, { maxOutputLength }).length - compressed.length;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }
  return gain < 0;
}

function leb128(value: number): number[] {
  return value < 0x80 ? [value] : [(value % 0x80) + 0x80, ...leb128(Math.floor(value / 0x80))];
}
