import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { onFile } from "../errors.js";
import { BLOCK_HEADER, checksum, MAX_BLOCK, marksIn, type StoredMark } from "./blocks.js";

/** Told why a file's marks stop early. `isCut` if that may be all that was ever written. */
export type OnDamage = (problem: string, isCut: boolean) => void;

/** The marks in a file, as far as they can be trusted. A file that is missing has none. */
export function* readMarks(file: string, onDamage: OnDamage): Generator<StoredMark, void> {
  for (let position = 0; existsSync(file); ) {
    const header = readAt(file, position, BLOCK_HEADER);
    if (header.length === 0) return;
    const cut = (): void => onDamage(`byte ${position}: the last block is incomplete`, true);
    if (header.length < BLOCK_HEADER) return cut();
    const length = header.readUInt32LE(0);
    const marks = readAt(file, position + BLOCK_HEADER, Math.min(length, MAX_BLOCK));
    if (length <= MAX_BLOCK && marks.length < length) return cut();
    if (length > MAX_BLOCK || checksum(marks) !== header.readInt32LE(4)) {
      return onDamage(`byte ${position}: the checksum is wrong`, false);
    }
    yield* marksIn(marks);
    position += BLOCK_HEADER + length;
  }
}

/** The file is not held open, since a reader may be dropped at any point. */
function readAt(file: string, position: number, length: number): Buffer {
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
