import { closeSync, fstatSync, openSync, read, readSync } from "node:fs";
import { errorCode, fileError, onFile } from "../errors.js";

export const CHUNK_SIZE = 1 << 20;

/** Far more than the closing exits that a recorder may write over. */
const TAIL_SIZE = 1 << 12;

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

/** {@link inputName}, for an input that may be a caller's stream. */
export function nameOfInput(input: string | Chunks): string {
  return typeof input === "string" ? inputName(input) : "stream";
}

/** Reads a file or a named pipe, or stdin for `-`, through one buffer. Only a file has a `start`. */
export async function* readChunks(path: string, start = 0): AsyncGenerator<Uint8Array> {
  const buffer = spareBuffers.pop() ?? Buffer.allocUnsafeSlow(CHUNK_SIZE);
  let fd = 0;
  try {
    if (path !== "-") fd = openSync(path, "r");
    const stats = fstatSync(fd);
    // A file that is being recorded is read as it was when it was opened.
    const size = (path !== "-" && stats.isFile() && stats.size) || Infinity;
    const tail = size - start > CHUNK_SIZE && size < Infinity ? readTail(fd, size) : undefined;
    for (let at = start, end = tail ? size - TAIL_SIZE : size; at < end; ) {
      const room = buffer.subarray(0, Math.min(end - at, buffer.length));
      const length = stats.isFile()
        ? readSync(fd, room, 0, room.length, start > 0 ? at : null)
        : await readWhenReady(fd, room);
      if (length === 0) return;
      at += length;
      yield buffer.subarray(0, length);
      if (++chunksRead % CHUNKS_PER_TURN === 0) await new Promise(setImmediate);
    }
    if (tail) yield tail;
  } catch (error) {
    throw fileError(inputName(path), error);
  } finally {
    if (fd !== 0) closeSync(fd);
    spareBuffers.push(buffer);
  }
}

/** The file is not held open, since a reader may be dropped at any point. */
export function readAt(file: string, position: number, length: number): Buffer {
  const fd = onFile(file, () => openSync(file, "r"));
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(
      0,
      onFile(file, () => readSync(fd, bytes, 0, length, position)),
    );
  } finally {
    closeSync(fd);
  }
}

function readTail(fd: number, size: number): Uint8Array {
  const tail = Buffer.allocUnsafe(TAIL_SIZE);
  return tail.subarray(0, readSync(fd, tail, 0, TAIL_SIZE, size - TAIL_SIZE));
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
  return [head, rejoined(head, iterator)];
}

/** Not inside {@link peek}: V8 gives each new generator function a prototype, which slows every trace. */
async function* rejoined(head: Uint8Array, rest: AsyncIterator<Uint8Array>): Chunks {
  try {
    yield head;
    for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
  } finally {
    await rest.return?.();
  }
}
