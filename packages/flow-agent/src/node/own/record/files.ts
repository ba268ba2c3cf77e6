import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  writeSync,
} from "node:fs";

// Node's appendFileSync and the like call the fs object's methods, which a program may replace.

function withFile<T>(path: string, flags: string | number, use: (fd: number) => T): T {
  const fd = openSync(path, flags);
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

/** `position` is null for a file that is open for appending. */
export function writeAll(fd: number, bytes: Uint8Array, position: number | null): void {
  for (let at = 0; at < bytes.length; ) {
    at += writeSync(fd, bytes, at, bytes.length - at, position === null ? null : position + at);
  }
}

/** Appends all of `text` or, if that fails, none of it. Returns the file's new size. */
export function append(path: string, text: string): number {
  return withFile(path, "a", (fd) => {
    const { size } = fstatSync(fd);
    const bytes = Buffer.from(text);
    try {
      writeAll(fd, bytes, null);
    } catch (error) {
      // Windows does not truncate through a descriptor that appends.
      withFile(path, "r+", (other) => ftruncateSync(other, size));
      throw error;
    }
    return size + bytes.length;
  });
}

/** Makes `bytes` the end of a file, from `position` on. If that fails, the file ends there. */
export function writeAt(path: string, bytes: Uint8Array, position: number): void {
  withFile(path, constants.O_WRONLY | constants.O_CREAT, (fd) => {
    let end = position;
    try {
      writeAll(fd, bytes, position);
      end += bytes.length;
    } finally {
      ftruncateSync(fd, end);
    }
  });
}

export function replace(path: string, text: string): void {
  withFile(path, "w", (fd) => writeAll(fd, Buffer.from(text), 0));
}

export function readFrom(path: string, position: number): Uint8Array {
  return withFile(path, "r", (fd) => {
    const bytes = new Uint8Array(Math.max(0, fstatSync(fd).size - position));
    return bytes.subarray(0, readSync(fd, bytes, 0, bytes.length, position));
  });
}
