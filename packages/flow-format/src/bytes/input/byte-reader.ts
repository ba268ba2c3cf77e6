import type { Chunks } from "./chunks.js";

/** Takes bytes from chunks that may end anywhere. */
export class ByteReader {
  /** What is left of the current chunk. */
  bytes: Uint8Array = new Uint8Array(0);
  /** How many bytes came before those. */
  offset = 0;

  private readonly chunks: AsyncIterator<Uint8Array>;

  constructor(chunks: Chunks) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** Whether there are {@link bytes}, after reading on if need be. */
  async more(): Promise<boolean> {
    while (this.bytes.length === 0) {
      const { done, value } = await this.chunks.next();
      if (done) return false;
      this.bytes = value;
    }
    return true;
  }

  skip(count: number): void {
    this.bytes = this.bytes.subarray(count);
    this.offset += count;
  }

  /** A copy of the next `count` bytes, or of as many as there are. */
  async take(count: number): Promise<Buffer> {
    const taken = Buffer.allocUnsafe(count);
    let length = 0;
    while (length < count && (await this.more())) {
      const part = this.bytes.subarray(0, count - length);
      taken.set(part, length);
      length += part.length;
      this.skip(part.length);
    }
    return taken.subarray(0, length);
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}
