import { fstatSync, writeSync } from "node:fs";
import { errorCode, fileError, printable } from "flow-format/internal";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Text is gathered up to this length, so that many short lines take one write. */
const TEXT_CHUNK = 1 << 16;

/** The reader of stdout has gone, as `head` does. */
export class ClosedPipe extends Error {}

export function isTerminal(fd: 0 | 1 | 2): boolean {
  try {
    // Asking the stream alone would create it, which is slow and makes a pipe non-blocking.
    if (!fstatSync(fd).isCharacterDevice()) return false;
    return (fd === STDIN ? process.stdin : streamOf(fd)).isTTY === true;
  } catch {
    return false;
  }
}

/** Whether stdout may have colour. */
export function wantsColour(): boolean {
  return isTerminal(STDOUT) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** Blocks until the data is written, so a slow reader slows the tool and nothing piles up. */
export function write(fd: 1 | 2, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  if (process.platform === "win32" && isTerminal(fd)) {
    // The console takes UTF-16, which only the stream converts to.
    streamOf(fd).write(Buffer.from(bytes));
    return;
  }
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(fd, bytes, at);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      else if (fd === STDERR) return;
      else if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") throw new ClosedPipe();
      else throw fileError("stdout", error);
    }
  }
}

/** Writes each chunk to stdout as it comes. */
export async function stream(chunks: AsyncIterable<Uint8Array | string>): Promise<void> {
  for await (const chunk of chunks) write(STDOUT, chunk);
}

/** Writes pieces of text to stdout. */
export function print(pieces: Iterable<string>): void {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length >= TEXT_CHUNK) {
      write(STDOUT, text);
      text = "";
    }
  }
  write(STDOUT, text);
}

/** `1.5 MB`, in powers of 1000. */
export function formatSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  if (power === 0) return `${bytes} B`;
  return `${(bytes / 1000 ** power).toFixed(1)} ${"kMGT"[power - 1]}B`;
}

/** A tool's line on stderr: messages, and progress that gives way to them. */
export class Messages {
  private progressShown = false;

  constructor(private readonly tool: string) {}

  readonly say = (message: string): void => {
    this.clearProgress();
    write(STDERR, `${this.tool}: ${printable(message)}\n`);
  };

  showProgress(text: string): void {
    write(STDERR, `\r${this.tool}: ${text}\x1b[K`);
    this.progressShown = true;
  }

  clearProgress(): void {
    if (this.progressShown) write(STDERR, "\r\x1b[K");
    this.progressShown = false;
  }
}

function streamOf(fd: 1 | 2): NodeJS.WriteStream {
  return fd === STDOUT ? process.stdout : process.stderr;
}
