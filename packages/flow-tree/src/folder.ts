import type { Context } from "flow-format";
import { withRoom } from "flow-format/internal";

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
  /** Its test and its request. */
  owners: Context;
  /** The call's own line went out earlier, and this one says how it ended. */
  isReminder: boolean;
}

type Note = Pick<Line, "owners" | "threw">;

/**
 * Folds one thread's calls into lines. The lines that it still holds are numbered from the start of
 * the thread; a finished subtree that equals the one before it is dropped and counted there.
 */
export class Folder {
  private depths = new Int32Array(16);
  private methods = new Int32Array(16);
  private repeats = new Float64Array(16);
  private times = new Float64Array(16);
  /** Each line's owners, and what it threw. */
  private notes: Note[] = [];
  /** The arrays hold the lines from `base`. Those before `first` have gone out. */
  private base = 0;
  private first = 0;
  private end = 0;

  /** By depth: each open call's method, its line, and the number of calls made before it. */
  private openMethods = new Int32Array(16);
  private openLines = new Float64Array(16);
  private openSince = new Float64Array(16);
  private openTimes = new Float64Array(16);
  /** By depth: the line of the last finished call under the open one above, or -1. */
  private previous = new Float64Array(17).fill(-1);
  private depth = 0;
  /** The open calls above this depth have gone out. */
  private released = 0;
  private calls = 0;
  /** NaN for a thread that has no time, and so are its lines' times. */
  private clock = NaN;
  private note: Note = { owners: {}, threw: undefined };

  constructor(private readonly emit: (line: Line) => void) {}

  /** Takes the clock, and the owners of the next calls. */
  enterContext({ test, request, time = NaN }: Context): void {
    const { owners } = this.note;
    this.clock = time;
    if (test?.id !== owners.test?.id || request?.id !== owners.request?.id) {
      this.note = { owners: { test, request }, threw: undefined };
    }
  }

  enter(method: number): void {
    const { depth } = this;
    if (depth === this.openMethods.length) this.deepen();
    if (this.end - this.base === this.depths.length) this.makeRoom();
    const at = this.end - this.base;
    this.depths[at] = depth;
    this.methods[at] = method;
    this.repeats[at] = 1;
    this.times[at] = NaN;
    this.notes[at] = this.note;
    this.openTimes[depth] = this.clock;
    this.openMethods[depth] = method;
    this.openLines[depth] = this.end++;
    this.openSince[depth] = this.calls++;
    this.previous[++this.depth] = -1;
    while (this.released < this.depth && this.isOverdue(this.released)) this.release();
  }

  exit(threw?: string | true): void {
    const depth = --this.depth;
    const line = this.openLines[depth];
    const previous = this.previous[depth];
    if (depth < this.released) {
      this.released = depth;
      this.emitUpTo(this.end);
      this.previous[depth] = -1;
      if (threw || this.clock > this.openTimes[depth]) this.remind(depth, "returned", threw);
      return;
    }
    const at = line - this.base;
    this.times[at] = this.clock - this.openTimes[depth];
    if (threw) this.notes[at] = { owners: this.notes[at].owners, threw };
    if (previous >= this.first && this.repeatsPrevious(previous, line)) {
      const start = previous - this.base;
      this.repeats[start]++;
      if (this.times[at] > 0)
        for (let i = start; i < at; i++) this.times[i] += this.times[i + at - start];
      this.end = line;
    } else {
      this.previous[depth] = line;
      if (depth === this.released) this.emitUpTo(line);
    }
  }

  /** Emits all that is held, as when another thread's lines must come next. */
  flush(): void {
    this.released = this.depth;
    this.emitUpTo(this.end);
  }

  /** Emits the rest, and marks the calls that are still open. */
  finish(): void {
    for (let depth = this.released; depth < this.depth; depth++) {
      this.emitUpTo(this.openLines[depth]);
      this.times[this.first - this.base] = this.clock - this.openTimes[depth];
      this.emitNext("open");
    }
    this.emitUpTo(this.end);
    for (let depth = this.released - 1; depth >= 0; depth--) this.remind(depth, "open", undefined);
  }

  private remind(depth: number, ending: Line["ending"], threw: Line["threw"]): void {
    const [method, time] = [this.openMethods[depth], known(this.clock - this.openTimes[depth])];
    this.emit({
      depth,
      method,
      repeats: 1,
      ending,
      threw,
      time,
      owners: this.note.owners,
      isReminder: true,
    });
  }

  private isOverdue(depth: number): boolean {
    return (
      this.end - this.openLines[depth] > LOOKAHEAD_LINES ||
      this.calls - this.openSince[depth] > LOOKAHEAD_CALLS
    );
  }

  /** Gives up folding the outermost call that is held. Its last finished child may still repeat. */
  private release(): void {
    const line = this.openLines[this.released++];
    this.emitUpTo(Math.max(line + 1, this.previous[this.released]));
  }

  private repeatsPrevious(previous: number, line: number): boolean {
    const length = line - previous;
    const { depths, methods, repeats, notes } = this;
    const start = previous - this.base;
    if (this.end - line !== length || methods[start] !== methods[start + length]) return false;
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

  private emitNext(ending: Line["ending"]): void {
    const at = this.first++ - this.base;
    this.emit({
      depth: this.depths[at],
      method: this.methods[at],
      repeats: this.repeats[at],
      ending,
      threw: this.notes[at].threw,
      time: known(this.times[at]),
      owners: this.notes[at].owners,
      isReminder: false,
    });
  }

  private makeRoom(): void {
    const held = this.end - this.first;
    const compact = <T extends Int32Array | Float64Array>(array: T): T =>
      withRoom(array.copyWithin(0, this.first - this.base) as T, 2 * held);
    this.depths = compact(this.depths);
    this.methods = compact(this.methods);
    this.repeats = compact(this.repeats);
    this.times = compact(this.times);
    this.notes = this.notes.slice(this.first - this.base);
    this.base = this.first;
  }

  private deepen(): void {
    const length = 2 * this.depth;
    this.openMethods = withRoom(this.openMethods, length);
    this.openLines = withRoom(this.openLines, length);
    this.openSince = withRoom(this.openSince, length);
    this.openTimes = withRoom(this.openTimes, length);
    this.previous = withRoom(this.previous, length + 1);
  }
}

const known = (time: number): number | undefined => (Number.isNaN(time) ? undefined : time);

function isSame(a: Note, b: Note): boolean {
  return a === b || (a.owners === b.owners && a.threw === b.threw);
}
