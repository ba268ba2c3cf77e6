import { withRoom } from "../arrays.js";
import { type Events, MAX_ID } from "../events.js";

/** The original writes 64-bit values, so it is not endless before it is longer than this. */
const MAX_EVENT_BYTES = 10;

/** The hot loops take events of up to three bytes, and stop this far from a chunk's end. */
const LOOKAHEAD = 2;

/** The fewest counters that {@link BinaryDecoder.count} takes: one for each two-byte ID. */
export const MIN_COUNTERS = 1 << 13;

export interface BinaryDecoderOptions {
  /** Whether an exit with no call open is a fault. The default is true. */
  balanced?: boolean;
}

/** Decodes one binary trace from chunks that may end anywhere. */
export class BinaryDecoder {
  /** What is wrong with the data, and where. Once set, nothing more is decoded. */
  fault: string | undefined;

  private events: Events = new Int32Array(0);
  private eventCount = 0;
  private depth = 0;
  private readonly balanced: boolean;

  /** Bytes in earlier chunks. */
  private offset = 0;

  /** The event in progress. */
  private length = 0;
  private value = 0;
  private isEnter = false;

  constructor(options: BinaryDecoderOptions = {}) {
    this.balanced = options.balanced ?? true;
  }

  /** Where the unfinished event starts, if the bytes so far end inside one. */
  get cutAt(): number | undefined {
    return this.length > 0 ? this.offset - this.length : undefined;
  }

  /** The events that end in this chunk, up to any fault. Valid until the next call. */
  decode(bytes: Uint8Array): Events {
    this.events = withRoom(this.events, bytes.length);
    this.eventCount = 0;
    for (let at = 0; at < bytes.length && !this.fault; at++) {
      if (this.length === 0) at = this.decodeRun(bytes, at);
      if (at === bytes.length) break;
      const event = this.step(bytes[at], at);
      if (event !== undefined) this.events[this.eventCount++] = event;
    }
    this.offset += bytes.length;
    return this.events.subarray(0, this.eventCount);
  }

  /**
   * Counts entries without storing events, in place of {@link decode} on a decoder that is not
   * balanced. Most go to `calls[id]`, and the rest to `other`.
   */
  count(bytes: Uint8Array, calls: Float64Array, other: (id: number) => void): void {
    for (let at = 0; at < bytes.length && !this.fault; at++) {
      if (this.length === 0) at = countRun(bytes, at, calls);
      if (at === bytes.length) break;
      const event = this.step(bytes[at], at);
      if (event !== undefined && event >= 0) other(event);
    }
    this.offset += bytes.length;
  }

  /** Returns the position of the first event that needs {@link step}. */
  private decodeRun(bytes: Uint8Array, from: number): number {
    const events = this.events;
    const end = bytes.length - LOOKAHEAD;
    let count = this.eventCount | 0;
    // No chunk is long enough to move an int32 that starts here out of range.
    const start = this.balanced ? Math.min(this.depth, 2 ** 29) | 0 : 2 ** 29;
    let depth = start;
    let at = from | 0;
    while (at < end) {
      const first = bytes[at];
      if (first >= 0xc0) {
        const second = bytes[at + 1];
        if (second < 0x80) {
          events[count] = (first & 0x3f) | (second << 6);
          at = (at + 2) | 0;
        } else {
          const third = bytes[at + 2];
          if (third >= 0x80) break;
          events[count] = (first & 0x3f) | ((second & 0x7f) << 6) | (third << 13);
          at = (at + 3) | 0;
        }
        depth = (depth + 1) | 0;
      } else if (first < 0x40) {
        if (first >= depth) break;
        events[count] = ~first;
        depth = (depth + ~first) | 0;
        at = (at + 1) | 0;
      } else if (first >= 0x80) {
        events[count] = first & 0x3f;
        depth = (depth + 1) | 0;
        at = (at + 1) | 0;
      } else break;
      count = (count + 1) | 0;
    }
    this.eventCount = count;
    this.depth += depth - start;
    return at;
  }

  /** Takes any one byte, and returns the event that it completes. */
  private step(byte: number, at: number): number | undefined {
    const first = this.length === 0;
    if (first) this.isEnter = byte >= 0x80;
    this.value = first ? byte & 0x3f : this.value + (byte & 0x7f) * 2 ** (7 * this.length - 1);
    const start = this.offset + at - this.length++;
    if (byte & (first ? 0x40 : 0x80)) {
      return this.length < MAX_EVENT_BYTES ? undefined : this.fail(start, "a number that does not end");
    }
    this.length = 0;
    if (this.isEnter) {
      if (this.value > MAX_ID) return this.fail(start, `a method ID above the limit of ${MAX_ID}`);
      this.depth++;
      return this.value;
    }
    const open = this.balanced ? this.depth : MAX_ID;
    if (this.value >= open) {
      this.fail(start, "an exit with no call open");
      return this.balanced && open > 0 ? -open : undefined;
    }
    this.depth -= this.value + 1;
    return ~this.value;
  }

  private fail(offset: number, problem: string): undefined {
    this.fault = `byte ${offset}: ${problem}`;
    return undefined;
  }
}

/** As `decodeRun`. Counting in the same pass takes half the time of decoding first. */
function countRun(bytes: Uint8Array, from: number, calls: Float64Array): number {
  const end = bytes.length - LOOKAHEAD;
  let at = from | 0;
  while (at < end) {
    const first = bytes[at];
    if (first >= 0xc0) {
      const second = bytes[at + 1];
      if (second < 0x80) {
        calls[(first & 0x3f) | (second << 6)]++;
        at = (at + 2) | 0;
      } else {
        const id = (first & 0x3f) | ((second & 0x7f) << 6) | (bytes[at + 2] << 13);
        if (id >= 1 << 20 || id >= calls.length) break;
        calls[id]++;
        at = (at + 3) | 0;
      }
    } else if (first < 0x40) {
      at = (at + 1) | 0;
    } else if (first >= 0x80) {
      calls[first & 0x3f]++;
      at = (at + 1) | 0;
    } else break;
  }
  return at;
}
