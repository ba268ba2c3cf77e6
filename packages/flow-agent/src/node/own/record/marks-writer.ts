import {
  BlockWriter,
  fileOfMark,
  MarkKind,
  marksFileOf,
  marksIn,
  putMark,
  SPANS_FILE,
  type StoredMark,
  sealBlock,
  sortMarks,
} from "flow-format/internal";
import { since } from "../../shared/clock.js";
import {
  Bytes,
  callsOf,
  depthOf,
  type Shared,
  State,
  type ThreadBuffer,
} from "../../shared/memory.js";
import { Timed, tickAt } from "../../shared/ticks.js";
import { writeAt } from "./files.js";
import type { Recording } from "./recording.js";

/** This realm's, since a buffer inherits the ones that the program may replace. */
const { set: setInts, fill: fillInts } = Int32Array.prototype;

/** A thread's marks that are not yet saved, and the position after them in its buffer. */
export interface Unsaved {
  throws: StoredMark[];
  ticks: StoredMark[];
  /** The others, as they are in the buffer: the thread's, and the spans'. */
  others: Uint8Array[];
  /** All of them, for the rare times that they must be looked at. */
  all(): StoredMark[];
  to: number;
  ticked: number;
}

/** The calls and the depth at which a throw's exits end. */
type Place = [calls: number, depth: number];

/** What is to be added to the thread's file, and to the process's. */
export interface Blocks {
  thread: Uint8Array;
  spans: Uint8Array;
  size: number;
}

/** Whether it goes into the process's file of spans, and so has no place in a trace. */
const isSpan = ({ kind }: StoredMark): boolean => fileOfMark(kind) === "spans";

/** Saves the marks in threads' buffers. All of it runs under the lock. */
export class MarksWriter {
  constructor(
    private readonly shared: Shared,
    private readonly recording: Recording,
  ) {}

  /** `more` are throws that the thread has not marked itself, and may yet. */
  unsaved(buffer: ThreadBuffer, more: StoredMark[] = [], isEnding = false): Unsaved {
    const { state, marks, marksFile } = buffer;
    const ticked = Atomics.load(state, State.ticked);
    const ticks = state[State.timed] === Timed.now ? this.ticksOf(buffer, ticked, isEnding) : [];
    const to = Atomics.load(state, State.marked);
    const from = state[State.marksSaved];
    const bytes = Buffer.from(marks.buffer, marks.byteOffset + from, to - from);
    const [thrown, ...others] = sortMarks(bytes);
    const stored = marksIn(Buffer.from(thrown.buffer, 0, thrown.length));
    const wanted = this.recording.settings.throws ? [...stored, ...more] : [];
    for (const mark of wanted) mark.b -= state[State.floor];
    const throws = withoutRepeats(wanted, [marksFile[1], marksFile[2]]);
    const all = (): StoredMark[] =>
      [...marksIn(bytes)].filter(({ kind }) => kind !== MarkKind.threw).concat(throws, ticks);
    return { throws, ticks, others, all, to, ticked };
  }

  save(
    buffer: ThreadBuffer,
    { throws, to, ticked }: Unsaved,
    { thread, spans, size }: Blocks,
  ): void {
    const { bytes } = this.shared;
    const { state, marksFile, threadId } = buffer;
    // V8 may cut this short at any call. The next save then writes at the same offset again.
    if (spans.length > 0) writeAt(this.recording.file(SPANS_FILE), spans, bytes[Bytes.spans]);
    bytes[Bytes.spans] += spans.length;
    bytes[Bytes.marks] += spans.length;
    const file = this.recording.file(marksFileOf(`thread-${threadId}`));
    if (thread.length > 0) writeAt(file, thread, marksFile[0]);
    const last = throws.at(-1);
    const place = last ? endOf(last) : [marksFile[1], marksFile[2]];
    const bits = new Int32Array(Float64Array.of(marksFile[0] + thread.length, ...place).buffer);
    setInts.call(state, Int32Array.of(to, ...bits, ticked), State.marksSaved);
    bytes[Bytes.marks] += thread.length;
    bytes[Bytes.room] -= size;
  }

  /** On the buffer's own thread: forgets its marks. */
  rewind({ state }: ThreadBuffer): void {
    fillInts.call(state, 0, State.marked, State.marksSaved + 1);
  }

  /** Makes room while there is no recording. A span that is open may yet start one. */
  keepOpenSpans(buffer: ThreadBuffer): void {
    const marks = this.unsaved(buffer).all();
    const ended = new Set(marks.filter(({ kind }) => kind === MarkKind.ends).map(({ a }) => a));
    this.rewind(buffer);
    let at = 0;
    for (const { kind, a, b, c, text } of marks.filter(isSpan).reverse()) {
      if (ended.has(a) || at > buffer.marks.length / 2) continue;
      at = putMark(buffer.marks, at, kind, a, b, c, Buffer.from(text ?? ""));
    }
    buffer.state[State.marked] = at;
  }

  private ticksOf(buffer: ThreadBuffer, ticked: number, isEnding: boolean): StoredMark[] {
    const { state, ticks } = buffer;
    const found: StoredMark[] = [];
    const add = (a: number, depth: number, c: number): void => {
      const b = depthOf(buffer, depth) - state[State.floor];
      found.push({ kind: MarkKind.time, a, b, c, text: undefined });
    };
    for (let number = state[State.ticksSaved]; number !== ticked; number = (number + 1) | 0) {
      const at = tickAt(number);
      add(ticks[at], ticks[at + 1], ticks[at + 2]);
    }
    if (isEnding) add(callsOf(buffer), state[State.depth], since(this.recording.opening.epoch));
    return found;
  }
}

const endOf = ({ a: calls, b: depth, c: exits }: StoredMark): Place => [calls, depth - exits];

/**
 * A throw comes twice if V8 cut its marking short, or if another thread saved it first. After a throw
 * that ended at depth 3, one of 4 exits from depth 5 with no entry between becomes 2 from depth 3.
 */
function withoutRepeats(marks: StoredMark[], [calls, depth]: Place): StoredMark[] {
  return marks.filter((mark) => {
    if (mark.a === calls && mark.b > depth) {
      mark.c -= mark.b - depth;
      mark.b = depth;
    }
    if (mark.a < calls || mark.c <= 0) return false;
    [calls, depth] = endOf(mark);
    return true;
  });
}

/** The throws among a thread's pending exits that have no mark yet, deepest first. */
export function pendingThrows(buffer: ThreadBuffer, written: number, depth: number): StoredMark[] {
  const marks: StoredMark[] = [];
  const a = callsOf(buffer);
  for (let b = written; b > depth; b--) {
    if (buffer.thrown[b - 1]) marks.push({ kind: MarkKind.threw, a, b, c: 1, text: undefined });
  }
  return marks;
}

export function toBlocks(marks: StoredMark[], others: Uint8Array[] = []): Blocks {
  const [thread, spans] = [false, true].map((wanted, i) => {
    const blocks = others[i]?.length > 0 ? [sealBlock(others[i])] : [];
    const writer = new BlockWriter((block) => blocks.push(block));
    for (const mark of marks) {
      if (isSpan(mark) === wanted) writer.add(mark.kind, mark.a, mark.b, mark.c, mark.text);
    }
    writer.flush();
    return Buffer.concat(blocks);
  });
  return { thread, spans, size: thread.length + spans.length };
}

/** The marks that a trace needs if it is cut after so many entries. */
export function upTo(marks: StoredMark[], calls: number): StoredMark[] {
  const end = marks.findIndex((mark) => !isSpan(mark) && mark.a > calls);
  return marks.filter((mark, i) => (isSpan(mark) ? end < 0 || i < end : mark.a <= calls));
}
