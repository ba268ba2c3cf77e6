import { closeSync, fstatSync, openSync, read, readSync } from "node:fs";
import { errorCode, fileError } from "../errors.js";

export const CHUNK_SIZE = 1 << 20;

/** Synchronous reads pause after this many chunks, so that signal handlers can run. */
const CHUNKS_PER_TURN = 8;

/** Bytes whose chunks are each valid only until the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;

const spareBuffers: Buffer[] = [];
let chunksRead = 0;

/** The name of an input in messages. */
export function inputName(path: string): string {
  return path === "-" ? "stdin" : path;
}

/** Reads a file or a named pipe, or stdin for `-`, through one buffer. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  const buffer = spareBuffers.pop() ?? Buffer.allocUnsafeSlow(CHUNK_SIZE);
  let fd = 0;
  try {
    if (path !== "-") fd = openSync(path, "r");
    const stats = fstatSync(fd);
    // A file that is being recorded is read as far as it had come, or the reading might never end.
    for (let left = (stats.isFile() && stats.size) || Infinity; left > 0; ) {
      const room = buffer.subarray(0, Math.min(left, buffer.length));
      const length = stats.isFile() ? readSync(fd, room) : await readWhenReady(fd, room);
      if (length === 0) return;
      left -= length;
      yield buffer.subarray(0, length);
      if (++chunksRead % CHUNKS_PER_TURN === 0) await new Promise(setImmediate);
    }
  } catch (error) {
    throw fileError(inputName(path), error);
  } finally {
    if (fd !== 0) closeSync(fd);
    spareBuffers.push(buffer);
  }
}

function readWhenReady(fd: number, buffer: Buffer): Promise<number> {
  return new Promise((resolve, reject) => {
    read(fd, buffer, 0, buffer.length, null, (error, length) => {
      // Another process may have made the pipe non-blocking. Windows reports its end as an error.
      if (errorCode(error) === "EAGAIN") setTimeout(() => resolve(readWhenReady(fd, buffer)), 1);
      else if (error && errorCode(error) !== "EOF") reject(error);
      else resolve(error ? 0 : length);
    });
  });
}

/** Returns at least `length` first bytes, where there are as many, and all of the chunks again. */
export async function peek(chunks: Chunks, length: number): Promise<[Uint8Array, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < length) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = head.length === 0 && value.length >= length ? value : Buffer.concat([head, value]);
  }
  async function* all(): Chunks {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, all()];
}
