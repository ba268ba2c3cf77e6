import { existsSync } from "node:fs";
import { readAt } from "../../bytes/input/chunks.js";
import {
  BLOCK_HEADER,
  checksum,
  MAX_BLOCK,
  marksIn,
  type StoredMark,
} from "../../bytes/mark-blocks.js";

/** Told why a file's marks stop early. `isCut` if that may be all that was ever written. */
export type OnDamage = (problem: string, isCut: boolean) => void;

/** The marks in some bytes, each of which ends with a block, as far as they can be trusted. */
export function* readMarks(
  pieces: Iterable<Buffer>,
  onDamage: OnDamage,
): Generator<StoredMark, void> {
  let position = 0;
  for (let rest of pieces) {
    while (rest.length > 0) {
      const length = rest.length < BLOCK_HEADER ? MAX_BLOCK : rest.readUInt32LE(0);
      const marks = rest.subarray(BLOCK_HEADER, BLOCK_HEADER + length);
      if (length <= MAX_BLOCK && marks.length < length) {
        return onDamage(`byte ${position}: the last block is incomplete`, true);
      }
      if (length > MAX_BLOCK || checksum(marks) !== rest.readInt32LE(4)) {
        return onDamage(`byte ${position}: the checksum is wrong`, false);
      }
      yield* marksIn(marks);
      position += BLOCK_HEADER + length;
      rest = rest.subarray(BLOCK_HEADER + length);
    }
  }
}

/** A file's blocks, as their headers give them. A file that is missing has none. */
export function* blocksIn(file: string): Generator<Buffer> {
  for (let position = 0; existsSync(file); ) {
    const header = readAt(file, position, BLOCK_HEADER);
    if (header.length === 0) return;
    const length = header.length < BLOCK_HEADER ? 0 : Math.min(header.readUInt32LE(0), MAX_BLOCK);
    yield readAt(file, position, BLOCK_HEADER + length);
    position += BLOCK_HEADER + length;
  }
}
