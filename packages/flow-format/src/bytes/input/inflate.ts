import type * as Zlib from "node:zlib";
import type { ByteReader } from "./byte-reader.js";
import type { Chunks } from "./chunks.js";

/** A recorder leaves thousands of members up to this size, and a stream for each would be slow. */
const SMALL = 1 << 21;

/**
 * Decompresses one deflate stream, and leaves `input` at its end, or at the end of the data.
 * `expected` is a guess at its size.
 */
export function inflate(
  zlib: typeof Zlib,
  input: ByteReader,
  expected: number,
): Chunks | Uint8Array[] {
  try {
    const chunkSize = Math.min(expected + zlib.constants.Z_DEFAULT_CHUNK, SMALL);
    const options = { info: true, maxOutputLength: SMALL, chunkSize };
    const { buffer, engine } = zlib.inflateRawSync(input.bytes, options) as unknown as {
      buffer: Buffer;
      engine: Zlib.Zlib;
    };
    input.skip(engine.bytesWritten);
    return [buffer];
  } catch {
    // It is larger, goes on in the next chunk, or is damaged.
    return inflateInPieces(zlib.createInflateRaw({ chunkSize: 1 << 18 }), input);
  }
}

/** Drives zlib by hand, because a stream that fails in a pipeline drops what it has buffered. */
async function* inflateInPieces(stream: Zlib.InflateRaw, input: ByteReader): Chunks {
  let failure: Error | undefined;
  let busy = false;
  let wake = (): void => {};
  const done = (error?: Error | null): void => {
    failure ??= error ?? undefined;
    busy = false;
    wake();
  };
  stream.on("readable", () => wake()).on("error", done);
  try {
    while (await input.more()) {
      const before = stream.bytesWritten;
      busy = true;
      stream.write(input.bytes, done);
      for (let bytes = stream.read(); bytes || busy; bytes = stream.read()) {
        if (bytes) yield bytes as Buffer;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      input.skip(stream.bytesWritten - before);
      if (failure) throw failure;
      if (input.bytes.length > 0) return;
    }
  } finally {
    stream.destroy();
  }
}
