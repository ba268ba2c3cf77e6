import { errorCode, FlowError } from "../errors.js";
import type { Chunks } from "./chunks.js";

/**
 * Decompresses any number of gzip members. It drives zlib by hand, because a stream that fails
 * drops what it has buffered, and a file that was cut must still give all that it holds.
 */
export async function* gunzip(chunks: Chunks, file: string, onCut: () => void): Chunks {
  const { createGunzip } = await import("node:zlib");
  const stream = createGunzip({ chunkSize: 1 << 18 });
  let failure: Error | undefined;
  let busy = false;
  let fed = 0;
  let wake = (): void => {};
  const done = (error?: Error | null): void => {
    failure ??= error ?? undefined;
    busy = false;
    wake();
  };
  stream.on("readable", () => wake()).on("error", done);

  async function* output(): Chunks {
    for (;;) {
      const bytes = stream.read() as Buffer | null;
      if (bytes) yield bytes;
      else if (!busy || failure) return;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  }

  try {
    for await (const chunk of chunks) {
      if (stream.bytesWritten === fed) {
        busy = true;
        stream.write(chunk, done);
        yield* output();
      }
      // zlib takes a zero byte after a member for padding, and ignores all that follows.
      const ignored = chunk.subarray(Math.max(0, stream.bytesWritten - fed));
      fed += chunk.length;
      if (ignored.some((byte) => byte !== 0))
        failure ??= new Error("this is not the start of a member");
      if (failure) break;
    }
    if (!failure && !stream.closed) {
      busy = true;
      stream.on("close", done).end();
      yield* output();
    }
  } finally {
    stream.destroy();
  }
  // A crash can leave zeros in place of a file's last bytes.
  if (failure ? errorCode(failure) === "Z_BUF_ERROR" : stream.bytesWritten < fed) onCut();
  else if (failure) {
    throw new FlowError(
      `${file}: damaged gzip data after byte ${stream.bytesWritten}: ${failure.message}`,
    );
  }
}
