import { statSync } from "node:fs";
import { onFile } from "./errors.js";
import { readAt } from "./input/chunks.js";

/** What a pack starts with. It is text, so that tools which do not know packs refuse it. */
export const PACK_MAGIC = "FLOWPACK";

export const RecordKind = { events: 1, marks: 2, name: 3, tail: 4 } as const;

const MAX_HEADER = 1 + 3 * 8;
const WINDOW = 1 << 14;

/** A cursor over the records of a pack. docs/formats.md gives their layout. */
export class Records {
  /** A pack that is being recorded is read as it was when it was opened. */
  readonly size: number;

  kind = 0;
  thread = 0;
  /** Where this thread's record before it starts, or 0. */
  previous = 0;
  /** Where its bytes start and end. */
  start = 0;
  end = 0;

  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;
  private at = 0;

  constructor(readonly file: string) {
    this.size = onFile(file, () => statSync(file).size);
  }

  /** Reads the header at a position. A record that is cut short has an `end` past `size`. */
  moveTo(position: number): this {
    this.cover(position, MAX_HEADER);
    this.at = position - this.windowStart;
    this.kind = this.window[this.at++];
    this.thread = this.number();
    const distance = this.number();
    this.previous = distance && position - distance;
    const length = this.number();
    this.start = this.windowStart + this.at;
    this.end = this.start + length;
    return this;
  }

  /** As many of these bytes as the file has. They stay valid. */
  bytes(position: number, length: number): Buffer {
    this.cover(position, length);
    return this.window.subarray(position - this.windowStart, position - this.windowStart + length);
  }

  /** Unsigned LEB128. */
  private number(): number {
    let value = 0;
    for (let scale = 1; scale < 2 ** 56; scale *= 0x80) {
      const byte = this.window[this.at++] ?? 0;
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) break;
    }
    return value;
  }

  private cover(position: number, length: number): void {
    const end = Math.min(position + length, this.size);
    if (position >= this.windowStart && end <= this.windowStart + this.window.length) return;
    const size = Math.min(Math.max(length, WINDOW), this.size - position);
    this.window = readAt(this.file, position, size);
    this.windowStart = position;
  }
}
