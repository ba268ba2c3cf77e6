import type { Context } from "flow-format";
import {
  type CallVisitor,
  type Frame,
  type IdMap,
  perSpanKind,
  SPAN_KINDS,
  type Stack,
  taskNote,
  withRoom,
} from "flow-format/internal";
import { HeldWaits } from "./held-waits.js";

/** A call is held back for folding until it has this many lines, or this many calls under it. */
export const LOOKAHEAD_LINES = 10_000;
export const LOOKAHEAD_CALLS = 1_000_000;

export interface Line {
  depth: number;
  method: number;
  /** How many times in a row this call was made, each time with the same calls under it. */
  repeats: number;
  /** `open`: it never returned. */
  ending: "returned" | "open";
  /** The class that it threw, or true. */
  threw: string | true | undefined;
  /** In milliseconds, of all its repeats together. Undefined until it is over, or with no clock. */
  time: number | undefined;
  /** The spans that it belongs to. */
  owners: Context;
  /** The call's own line went out earlier, and this one says how it ended. */
  isReminder: boolean;
  /** For a task's outermost call: `later`, or its thread's name. */
  task?: string | undefined;
  isWait?: boolean;
}

type Note = Pick<Line, "owners" | "threw" | "task"> & { isUnfinished?: boolean | undefined };

/** What is kept of an open call. */
export interface OpenCall {
  method: number;
  line: number;
  callsBefore: number;
  /** The line of its last finished callee, or -1. */
  lastCallee: number;
}

/**
 * Folds one thread's calls into lines: `a(b(c) b(c) d)` becomes `a`, `b ×2`, `c`, `d`. The lines that
 * it still holds are numbered from the start of the thread; a finished subtree that equals the one
 * before it is dropped and counted there.
 */
export class RepeatFolder implements CallVisitor<OpenCall> {
  private depths = new Int32Array(16);
  private methods = new Int32Array(16);
  private repeats = new Float64Array(16);
  private times = new Float64Array(16);
  /** Each line's owners, and what it threw. */
  private notes: Note[] = [];
  private readonly waits = new HeldWaits();
  /** The arrays hold the lines from `base` to before `next`. Those before `first` have gone out. */
  private base = 0;
  private first = 0;
  private next = 0;

  /** Stands for the caller of the outermost calls. */
  private readonly root: OpenCall = { method: 0, line: 0, callsBefore: 0, lastCallee: -1 };
  /** The open calls above this depth have gone out. */
  private released = 0;
  private calls = 0;
  private note: Note = { owners: {}, threw: undefined, task: undefined };

  /** `numbers` turns the thread's IDs into the lines' methods. `isWait` tells which of those stand for waits. */
  constructor(
    private readonly numbers: Pick<IdMap, "get">,
    private readonly emit: (line: Line) => void,
    private readonly isWait?: (method: number) => boolean,
  ) {}

  mark(context: Context): void {
    const { owners } = this.note;
    if (SPAN_KINDS.some((kind) => context[kind]?.id !== owners[kind]?.id)) {
      this.note = { ...this.note, owners: perSpanKind((kind) => context[kind]) as Context };
    }
  }

  enter(frame: Frame<OpenCall | undefined>, { frames }: Stack<OpenCall>): OpenCall {
    const { id, depth, data, context } = frame;
    if (this.next - this.base === this.depths.length) this.makeRoom();
    const call = data ?? { method: 0, line: 0, callsBefore: 0, lastCallee: -1 };
    const at = this.next - this.base;
    call.method = this.numbers.get(id);
    if (this.isWait?.(call.method)) return call;
    call.line = this.next++;
    call.callsBefore = this.calls++;
    call.lastCallee = -1;
    this.depths[at] = depth;
    this.methods[at] = call.method;
    this.repeats[at] = 1;
    this.times[at] = NaN;
    const task = context.task && taskNote(context, frames[depth - 1]?.context);
    this.notes[at] = task ? { ...this.note, task } : this.note;
    while (this.released < depth && this.isOverdue(frames[this.released].data)) {
      this.release(frames[this.released].data);
    }
    return call;
  }

  exit(frame: Frame<OpenCall>, threw: Line["threw"], stack: Stack<OpenCall>): void {
    const {
      depth,
      data: { line, method },
    } = frame;
    const caller = depth > 0 ? stack.frames[depth - 1].data : this.root;
    const previous = caller.lastCallee;
    const time = timeOf(frame, stack);
    const { isUnfinished } = stack.context;
    if (this.isWait?.(method)) {
      this.waits.add(this.next, { depth, method, time, owners: this.note.owners });
      return;
    }
    if (depth < this.released) {
      this.released = depth;
      this.emitAll();
      caller.lastCallee = -1;
      if (isUnfinished) this.remind(frame, time, "open");
      else if (threw || time > 0) this.remind(frame, time, "returned", threw);
      return;
    }
    const at = line - this.base;
    this.times[at] = time;
    if (threw || isUnfinished) this.notes[at] = { ...this.notes[at], threw, isUnfinished };
    if (previous >= this.first && this.repeatsPrevious(previous, line)) {
      const start = previous - this.base;
      this.repeats[start]++;
      if (!this.waits.isEmpty) this.waits.fold(previous, line, depth);
      // A task may take time under a call that took none.
      if (this.times[at] > 0 || frame.context.spent !== undefined)
        for (let i = start; i < at; i++) this.times[i] += this.times[i + at - start];
      this.next = line;
    } else {
      caller.lastCallee = line;
      if (depth === this.released) this.emitUpTo(line);
    }
  }

  /** Emits all that is held, as when another thread's lines must come next. */
  flush({ depth }: Stack<OpenCall>): void {
    this.released = depth;
    this.emitAll();
  }

  /** Emits the rest, and marks the calls that are still open. */
  end(stack: Stack<OpenCall>): void {
    const { frames, depth } = stack;
    for (const frame of frames.slice(this.released, depth)) {
      this.emitUpTo(frame.data.line);
      this.times[this.first - this.base] = timeOf(frame, stack);
      this.emitNext("open");
    }
    this.emitAll();
    for (const frame of frames.slice(0, this.released).reverse())
      this.remind(frame, timeOf(frame, stack), "open");
  }

  private remind(
    { depth, data: { method } }: Frame<OpenCall>,
    time: number,
    ending: Line["ending"],
    threw?: Line["threw"],
  ): void {
    this.emit({
      depth,
      method,
      repeats: 1,
      ending,
      threw,
      time: known(time),
      owners: this.note.owners,
      isReminder: true,
    });
  }

  private isOverdue({ line, callsBefore }: OpenCall): boolean {
    return this.next - line > LOOKAHEAD_LINES || this.calls - callsBefore > LOOKAHEAD_CALLS;
  }

  /** Gives up folding the outermost call that is held. Its last finished child may still repeat. */
  private release({ line, lastCallee }: OpenCall): void {
    this.released++;
    this.emitUpTo(Math.max(line + 1, lastCallee));
  }

  private repeatsPrevious(previous: number, line: number): boolean {
    const length = line - previous;
    const { depths, methods, repeats, notes } = this;
    const start = previous - this.base;
    if (this.next - line !== length || methods[start] !== methods[start + length]) return false;
    if (!isSame(notes[start], notes[start + length])) return false;
    for (let a = start + 1, b = a + length; a < start + length; a++, b++) {
      if (
        methods[a] !== methods[b] ||
        depths[a] !== depths[b] ||
        repeats[a] !== repeats[b] ||
        !isSame(notes[a], notes[b])
      ) {
        return false;
      }
    }
    return true;
  }

  private emitUpTo(line: number): void {
    while (this.first < line) this.emitNext("returned");
  }

  private emitAll(): void {
    this.emitUpTo(this.next);
    this.emitWaits();
  }

  private emitWaits(): void {
    if (this.waits.isEmpty) return;
    const same = { repeats: 1, ending: "returned", threw: undefined, isReminder: false } as const;
    for (const wait of this.waits.take(this.first)) this.emit({ ...wait, ...same, isWait: true });
  }

  private emitNext(ending: Line["ending"]): void {
    this.emitWaits();
    const at = this.first++ - this.base;
    this.emit({
      depth: this.depths[at],
      method: this.methods[at],
      repeats: this.repeats[at],
      ending: this.notes[at].isUnfinished ? "open" : ending,
      threw: this.notes[at].threw,
      time: known(this.times[at]),
      owners: this.notes[at].owners,
      isReminder: false,
      task: this.notes[at].task,
    });
  }

  private makeRoom(): void {
    const held = this.next - this.first;
    const compact = <T extends Int32Array | Float64Array>(array: T): T =>
      withRoom(array.copyWithin(0, this.first - this.base) as T, 2 * held);
    this.depths = compact(this.depths);
    this.methods = compact(this.methods);
    this.repeats = compact(this.repeats);
    this.times = compact(this.times);
    this.notes = this.notes.slice(this.first - this.base);
    this.base = this.first;
  }
}

/** How long a call has been open. NaN for a thread that has no time. */
function timeOf(frame: Frame<OpenCall>, stack: Stack<OpenCall>): number {
  return (stack.context.time ?? NaN) - (frame.context.time ?? NaN);
}

const known = (time: number): number | undefined => (Number.isNaN(time) ? undefined : time);

function isSame(a: Note, b: Note): boolean {
  return (
    a === b ||
    (a.owners === b.owners &&
      a.threw === b.threw &&
      a.task === b.task &&
      !a.isUnfinished === !b.isUnfinished)
  );
}
