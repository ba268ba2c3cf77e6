import { closeSync, constants, ftruncateSync, openSync } from "node:fs";
import { BinaryDecoder, JsonlEncoder } from "flow-format";
import { MAX_EVENT_LENGTH, putEvent } from "flow-format/internal";
import {
  Bytes,
  Control,
  callsOf,
  depthOf,
  type Shared,
  State,
  type ThreadBuffer,
} from "../../shared/memory.js";
import { Timed } from "../../shared/ticks.js";
import type * as Compressor from "./compress.js";
import { writeAll } from "./files.js";
import { type MarksWriter, pendingThrows, toBlocks, upTo } from "./marks-writer.js";
import type { Recording } from "./recording.js";

const NOTHING = new Uint8Array(0);

/** A file takes whole blocks of the disk, so up to this much more than its bytes. */
const BLOCK = 4096;

/** This realm's, since a buffer inherits the ones that the program may replace. */
const { set: setInts, fill: fillInts } = Int32Array.prototype;

/**
 * Saves buffers to their threads' files. After the entries it writes the exits that are pending,
 * which the next save overwrites: the file is whole at each save, and its runs of exits stay merged.
 * A reader that has begun a gzip member needs the rest of it, so there exits are settled instead.
 */
export class TraceWriter {
  private readonly files = new Map<ThreadBuffer, number>();
  /** The window that those files are in. */
  private window = 0;
  private compressor: typeof Compressor | undefined;

  constructor(
    private readonly shared: Shared,
    private readonly recording: Recording,
    private readonly marks: MarksWriter,
    private readonly loadCompressor: () => typeof Compressor,
  ) {}

  /** Under the lock, on the buffer's own thread: for gzip, makes its pending exits an event. */
  settleExits(buffer: ThreadBuffer): void {
    const { state, bytes } = buffer;
    const depth = depthOf(buffer);
    const exits = state[State.written] - depth;
    const at = state[State.position];
    if (!this.recording.settings.gzip || exits <= 0 || at + MAX_EVENT_LENGTH > bytes.length) return;
    if (pendingThrows(buffer, depth + exits, depth).length > 0) return;
    // `written` and `position` in one write, since V8 can stop the thread between two.
    setInts.call(state, [depth, putEvent(bytes, at, -exits)], State.written);
  }

  /** Whether a buffer holds events of this recording, and not of a window that it has left. */
  isCurrent({ state }: ThreadBuffer): boolean {
    return state[State.window] === this.shared.control[Control.window];
  }

  /** Under the lock: saves what is new, as if the thread were at `depth`. */
  save(buffer: ThreadBuffer, isEnding: boolean, depth?: number): void {
    if (!this.isCurrent(buffer)) return;
    const { state, fileSize, bytes } = buffer;
    const from = state[State.saved];
    const to = Atomics.load(state, State.position);
    const hasTail = isEnding || !this.recording.settings.gzip;
    const calls = callsOf(buffer);
    const written = Atomics.load(state, State.written);
    const left = depthOf(buffer, depth ?? Atomics.load(state, State.depth));
    const thrown = pendingThrows(buffer, written, left);
    // Another thread may have moved on, or be half way through an entry, which it counts last.
    const isStill =
      hasTail &&
      Atomics.load(state, State.position) === to &&
      (buffer.threadId === this.recording.threadId ||
        written <= left ||
        (from === to && state[State.savedExits] > 0) ||
        calls === entriesBefore(buffer, to));
    // Only the thread itself knows the class of a throw, so that exit waits for it if it can.
    const floor = isEnding || thrown.length === 0 ? left : thrown[0].b;
    const exits = isStill ? Math.max(written - floor, 0) : 0;
    // Read after the events, so that none of those lacks its mark.
    const unsaved = this.marks.unsaved(buffer, isStill && isEnding ? thrown : [], isEnding);
    if (isEnding) state[State.timed] = Timed.over;
    const hasEvents = from !== to || (hasTail && exits !== state[State.savedExits]);
    let blocks = toBlocks([...unsaved.throws, ...unsaved.ticks], unsaved.others);
    const hasMarks = blocks.size > 0;
    if (!hasEvents && !hasMarks) return;

    const { bytes: sizes } = this.shared;
    let events: Uint8Array = bytes.subarray(from, to);
    let data = this.encode(events);
    let tail = exits > 0 ? this.encodeExits(exits) : NOTHING;
    const slack = slackOf(buffer, blocks.thread.length > 0);
    const room = sizes[Bytes.room] - slack;
    const free = Math.max(room + fileSize[1] - fileSize[0], 0);
    const fits = blocks.size + data.length + tail.length <= free;
    if (!fits) tail = NOTHING;
    while (blocks.size + data.length > free) {
      const needed = blocks.size + data.length;
      events = wholeEvents(events.subarray(0, Math.floor((events.length * free) / needed)));
      data = this.encode(events);
      const kept = entriesBefore(buffer, from + events.length);
      blocks = toBlocks(events.length > 0 ? upTo(unsaved.all(), kept) : []);
    }

    this.recording.needDisk(blocks.size + data.length + slack);
    if (hasMarks) this.marks.save(buffer, unsaved, blocks);
    const size = fileSize[0] + data.length;
    const deeper = state[State.window] === 0 ? 0 : depthChange(events);
    // V8 may cut this short at any call, and then the next save must write again.
    state[State.savedExits] = -1;
    if (size > 0) this.write(buffer, data, tail);
    sizes[Bytes.room] = free - blocks.size - data.length - tail.length;
    markSaved(buffer, to, exits, [size, size + tail.length]);
    state[State.savedDepth] += deeper;
    if (!fits) throw this.recording.atLimit();
  }

  /**
   * Under the lock, as a window ends: closes every call that is open in the file. It counts those
   * from what was saved, since the thread may be in the middle of an entry.
   */
  balance(buffer: ThreadBuffer): void {
    const exits = buffer.state[State.savedDepth];
    if (exits > 0) this.write(buffer, NOTHING, this.encodeExits(exits));
  }

  /** Under the lock: forgets the bytes, in one write that also turns the fast path off. */
  rewind(buffer: ThreadBuffer): void {
    const calls = callsOf(buffer);
    fillInts.call(buffer.state, 0, State.position, State.saved + 1);
    buffer.earlier[0] = calls;
  }

  close(buffer: ThreadBuffer): void {
    const fd = this.files.get(buffer);
    if (fd !== undefined) closeSync(fd);
    this.files.delete(buffer);
  }

  closeAll(): void {
    for (const buffer of this.files.keys()) this.close(buffer);
  }

  private write(buffer: ThreadBuffer, data: Uint8Array, tail: Uint8Array): void {
    if (this.window !== buffer.state[State.window]) this.closeAll();
    this.window = buffer.state[State.window];
    const [size] = buffer.fileSize;
    const fd = this.files.get(buffer) ?? this.open(buffer);
    try {
      writeAll(fd, data, size);
      writeAll(fd, tail, size + data.length);
    } catch (error) {
      ftruncateSync(fd, size);
      throw error;
    }
    ftruncateSync(fd, size + data.length + tail.length);
  }

  private open(buffer: ThreadBuffer): number {
    const { jsonl, gzip } = this.recording.settings;
    const thread = `thread-${buffer.threadId}`;
    if (buffer.fileSize[0] === 0)
      this.recording.note({ type: "thread", thread, name: buffer.name });
    const file = this.recording.file(`${thread}.${jsonl ? "jsonl" : "flow"}${gzip ? ".gz" : ""}`);
    const fd = openSync(file, constants.O_WRONLY | constants.O_CREAT);
    this.files.set(buffer, fd);
    return fd;
  }

  private encodeExits(exits: number): Uint8Array {
    const run = new Uint8Array(MAX_EVENT_LENGTH);
    return this.encode(run.subarray(0, putEvent(run, 0, -exits)));
  }

  private encode(events: Uint8Array): Uint8Array {
    const { jsonl, gzip } = this.recording.settings;
    if (events.length === 0) return NOTHING;
    const lines = (): Iterable<Uint8Array> =>
      new JsonlEncoder().encode(new BinaryDecoder({ balanced: false }).decode(events));
    const data = jsonl ? Buffer.concat(Array.from(lines(), (chunk) => chunk.slice())) : events;
    if (!gzip) return data;
    this.compressor ??= this.loadCompressor();
    return this.compressor.compress(data);
  }
}

/**
 * Sets `saved`, `savedExits` and `fileSize` in one write: V8 can stop the thread between two, and
 * the events would be saved twice. The two doubles of `fileSize` follow those two ints in the
 * buffer's memory, so their bits are copied as four more ints.
 */
function markSaved(buffer: ThreadBuffer, saved: number, exits: number, fileSize: number[]): void {
  const sizeBits = new Int32Array(Float64Array.from(fileSize).buffer);
  setInts.call(buffer.state, Int32Array.of(saved, exits, ...sizeBits), State.saved);
}

/** What a save's new files count toward the limit beyond their bytes. The main thread's are exempt. */
function slackOf({ threadId, fileSize, marksFile }: ThreadBuffer, hasMarks: boolean): number {
  const files = Number(fileSize[0] === 0) + Number(hasMarks && marksFile[0] === 0);
  return threadId === 0 ? 0 : files * BLOCK;
}

function wholeEvents(bytes: Uint8Array): Uint8Array {
  const decoder = new BinaryDecoder({ balanced: false });
  decoder.decode(bytes);
  return bytes.subarray(0, decoder.cutAt);
}

/** How many entries the thread had made when it came to a position in its buffer. */
function entriesBefore({ bytes, earlier }: ThreadBuffer, position: number): number {
  const events = new BinaryDecoder({ balanced: false }).decode(bytes.subarray(0, position));
  return events.reduce((sum, event) => (event < 0 ? sum : sum + 1), earlier[0]);
}

/** The entries less the exits. Decoding them into an array would cost more than recording them. */
function depthChange(bytes: Uint8Array): number {
  let change = 0;
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at++];
    let value = first & 0x3f;
    for (let more = first & 0x40, shift = 6; more !== 0; shift += 7) {
      more = bytes[at] & 0x80;
      value |= (bytes[at++] & 0x7f) << shift;
    }
    change += first & 0x80 ? 1 : -1 - value;
  }
  return change;
}
