import { withRoom } from "../arrays.js";
import type { IdMap } from "../id-map.js";
import { type Events, type GoalRun, MAX_ID } from "./events.js";
import { type Cursor, hotLoops, WINDOW } from "./hot-loops.js";

/** The original writes 64-bit values, so it is not endless before it is longer than this. */
const MAX_EVENT_BYTES = 10;

/** The hot loops load four bytes at a time. */
const LOOKAHEAD = 3;

/** The hot loops keep the depth in an int32, which no window can move out of range from here. */
const LOOP_DEPTH = 2 ** 29;

/** A shorter chunk is counted faster byte by byte than its counters can be added up. */
export const FEW_BYTES = 1024;

export interface BinaryDecoderOptions {
  /** Whether an exit with no call open is a fault. The default is true. */
  balanced?: boolean;
  /** @internal How many calls are open before the first event. */
  depth?: number | undefined;
}

interface Pruned {
  events: Events;
  /** With those that were left out. */
  entries: number;
  /** After the last event. */
  depth: number;
  /** The longest that the loop took without a break. */
  goalRun: GoalRun;
}

/** Decodes one binary trace from chunks that may end anywhere. */
export class BinaryDecoder {
  /** What is wrong with the data, and where. Once set, nothing more is decoded. */
  fault: string | undefined;

  private events: Events = new Int32Array(0);
  private depth: number;
  private readonly balanced: boolean;

  /** Bytes in earlier chunks. */
  private offset = 0;

  /** The event in progress. */
  private length = 0;
  private value = 0;
  private isEnter = false;

  constructor(options: BinaryDecoderOptions = {}) {
    this.balanced = options.balanced ?? true;
    this.depth = options.depth ?? 0;
  }

  /** Where the unfinished event starts, if the bytes so far end inside one. */
  get cutAt(): number | undefined {
    return this.length > 0 ? this.offset - this.length : undefined;
  }

  /** The events that end in this chunk, up to any fault. Valid until the next call. */
  decode(chunk: Uint8Array): Events {
    return this.collect(chunk, hotLoops.decode);
  }

  /**
   * {@link decode}, but most calls that begin and end in this chunk are only counted in `calls[id]`,
   * which must have room for the short IDs.
   */
  skim(chunk: Uint8Array, calls: Float64Array): { events: Events; counted: number } {
    let counted = 0;
    const events = this.collect(chunk, (cursor) => {
      const run = hotLoops.skim(cursor, calls);
      counted += run.counted;
      return run.open;
    });
    return { events, counted };
  }

  /** @internal {@link decode}, but without most calls that begin and end in this chunk with no goal in them. */
  prune(chunk: Uint8Array, goals: IdMap): Pruned {
    let entries = 0;
    let goalRun = { from: 0, to: 0, depth: 0 };
    const loop = (cursor: Cursor, from: number): Events => {
      const before = this.depth - cursor.depth;
      const { events, kept, entries: more } = hotLoops.prune(cursor, goals.dense);
      entries += more;
      if (kept > goalRun.to - goalRun.from)
        goalRun = { from, to: from + kept, depth: before + cursor.depth - events.length + kept };
      return events;
    };
    hotLoops.loadGoals(goals.dense);
    const events = this.collect(chunk, loop, (id) => {
      // So that the loop finds it the next time.
      goals.get(id);
      hotLoops.loadGoals(goals.dense, id);
      entries++;
    });
    return { events, entries, depth: this.depth, goalRun };
  }

  /**
   * Counts entries without storing events, in place of {@link decode} on a decoder that is not
   * balanced. Most go to `calls[id]`, which must have room for the short IDs unless the chunk is under
   * {@link FEW_BYTES}; the rest to `other`.
   */
  count(chunk: Uint8Array, calls: Float64Array, other: (id: number) => void): void {
    const isShort = chunk.length < FEW_BYTES;
    const rest: number[] = [];
    this.scan(
      chunk,
      (cursor) => isShort || hotLoops.count(cursor, calls),
      (event) => event >= 0 && rest.push(event),
    );
    if (!isShort) hotLoops.settleCounts(calls);
    for (const id of rest) other(id);
  }

  /** Lets one of the hot loops `run` over a chunk, and gives each event that it leaves to `take`. */
  scan(
    chunk: Uint8Array,
    run: (cursor: Cursor) => unknown,
    take: (event: number) => unknown,
  ): void {
    for (let from = 0; from < chunk.length && !this.fault; from += WINDOW) {
      const bytes = chunk.subarray(from, from + WINDOW);
      const cursor = { at: 0, end: bytes.length - LOOKAHEAD, depth: 0 };
      hotLoops.load(bytes);
      for (; cursor.at < bytes.length && !this.fault; cursor.at++) {
        if (this.length === 0 && cursor.at < cursor.end) {
          const start = this.balanced ? Math.min(this.depth, LOOP_DEPTH) : LOOP_DEPTH;
          cursor.depth = start;
          run(cursor);
          this.depth += cursor.depth - start;
          if (cursor.at === bytes.length) break;
        }
        const event = this.step(bytes[cursor.at], cursor.at);
        if (event !== undefined) take(event);
      }
      this.offset += bytes.length;
    }
  }

  /** `onLeft` is told of each entry that the loop leaves. */
  private collect(
    chunk: Uint8Array,
    loop: (cursor: Cursor, from: number) => Events,
    onLeft?: (id: number) => void,
  ): Events {
    this.events = withRoom(this.events, chunk.length);
    const { events } = this;
    let count = 0;
    this.scan(
      chunk,
      (cursor) => {
        const run = loop(cursor, count);
        events.set(run, count);
        count += run.length;
      },
      (event) => {
        events[count++] = event;
        if (event >= 0) onLeft?.(event);
      },
    );
    return events.subarray(0, count);
  }

  /** Takes any one byte, and returns the event that it completes. */
  private step(byte: number, at: number): number | undefined {
    const first = this.length === 0;
    if (first) this.isEnter = byte >= 0x80;
    this.value = first ? byte & 0x3f : this.value + (byte & 0x7f) * 2 ** (7 * this.length - 1);
    const start = this.offset + at - this.length++;
    if (byte & (first ? 0x40 : 0x80)) {
      return this.length < MAX_EVENT_BYTES
        ? undefined
        : this.fail(start, "a number that does not end");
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
