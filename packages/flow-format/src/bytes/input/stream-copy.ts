import { closeSync, readSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { scratchError } from "../scratch-error.js";
import { namelessFile } from "../spool.js";
import { CHUNK_SIZE, type Chunks } from "./chunks.js";

/** Lets a stream be read a second time, from a temporary file. */
export class StreamCopy {
  private file: number | undefined;

  /** Passes the chunks on, and saves them. */
  async *save(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      try {
        this.file ??= namelessFile();
        writeFileSync(this.file, chunk);
      } catch (error) {
        throw scratchError(tmpdir(), error);
      }
      yield chunk;
    }
  }

  /** All that was saved. */
  async *read(): Chunks {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_SIZE);
    for (let position = 0; this.file !== undefined; ) {
      const length = readSync(this.file, buffer, 0, buffer.length, position);
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
    }
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }
}
