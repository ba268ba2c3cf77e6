import type { Events } from "../../bytes/binary/events.js";
import {
  type Extra,
  fileOfMark,
  MarkKind,
  SPAN_KINDS,
  SPAN_TABLE,
  type SpanKind,
} from "../../bytes/kinds.js";
import type { StoredMark } from "../../bytes/mark-blocks.js";
import type { OnDamage } from "../../files/recording/marks-file.js";
import { type Context, type Marked, NO_CONTEXT, type Span } from "./mark.js";
import { MarkedOutput } from "./output.js";

export interface PlacerSource {
  extras: readonly Extra[];
  /** All of the thread's marks, from the start. `onStop` is called if they end early. */
  marks(onStop: () => void): Iterator<StoredMark, void>;
  span(number: number): Span | undefined;
  clock(microseconds: number): number;
  /** The thread stayed at its last tick until this stored time, where no later tick says so. */
  until?: number | undefined;
  onDamage: OnDamage;
}

/** So many entries into a trace, with so many calls open. */
export interface Place {
  calls: number;
  depth: number;
}

/** Follows the marks of one kind, since only those are sure to be in order. */
class Cursor {
  next: StoredMark | undefined;
  /** False once its marks have stopped early. */
  isWhole = true;
  private marks: Iterator<StoredMark, void> | undefined;
  /** The most calls that any mark so far has counted. */
  private reached = 0;

  constructor(
    source: PlacerSource,
    extra: Extra,
    private readonly kind: number,
    /** Whether its marks say whose the later entries are. */
    private readonly namesOwners = false,
  ) {
    if (source.extras.includes(extra)) {
      this.marks = source.marks(() => (this.isWhole = false));
    }
    this.advance();
  }

  /** How many entries come before its next mark. */
  get calls(): number {
    return this.next?.a ?? Infinity;
  }

  advance(): void {
    for (let mark = this.marks?.next().value; mark; mark = this.marks?.next().value) {
      if (fileOfMark(mark.kind) !== "thread") continue;
      this.reached = Math.max(this.reached, mark.a);
      this.next = mark;
      if (mark.kind === this.kind) return;
    }
    // Past damage, the last span must not take all the calls that are left.
    const disowns = this.marks && !this.isWhole && this.namesOwners;
    this.stop();
    if (disowns) this.next = { kind: this.kind, a: this.reached + 1, b: 0, c: 0, text: undefined };
  }

  stop(): void {
    this.marks = undefined;
    this.next = undefined;
  }
}

/** Puts a thread's stored marks among its events. A mark's place is so many entries, then a depth. */
export class Placer {
  private readonly out = new MarkedOutput();
  private readonly throws: Cursor;
  private readonly ticks: Cursor;
  private readonly owners: { kind: SpanKind; cursor: Cursor }[];
  /** How many entries come before the next mark of any of the owners. */
  private nextOwnerCalls: number;
  /** The context of the last event, and the entries up to it. Only this class changes them. */
  context: Context = NO_CONTEXT;
  calls = 0;
  private depth = 0;

  constructor(private readonly source: PlacerSource) {
    this.throws = new Cursor(source, "throws", MarkKind.threw);
    this.ticks = new Cursor(source, "time", MarkKind.time);
    this.owners = SPAN_KINDS.map((kind) => {
      const { extra, ownerMark } = SPAN_TABLE[kind];
      return { kind, cursor: new Cursor(source, extra, ownerMark, true) };
    });
    this.nextOwnerCalls = this.findNextOwnerCalls();
    if (this.ticks.next) this.context = { time: source.clock(this.ticks.next.c) };
  }

  /** The result is valid until the next call. */
  place(events: Events): Marked {
    if (this.nextCalls() === Infinity) {
      this.out.mark(this.context);
      return { events, marks: this.out.take().marks };
    }
    for (let at = 0; at < events.length; at++) {
      const from = at;
      at = this.skip(events, from);
      this.out.addAll(events.subarray(from, at), this.context);
      if (at === events.length) break;
      if (events[at] >= 0) this.enter(events[at]);
      else this.leave(-events[at]);
    }
    return this.out.take();
  }

  /** So many more entries are sure to have no mark among them. */
  get unmarked(): number {
    return this.nextCalls() - this.calls - 1;
  }

  /** Whole calls among the {@link unmarked} are left out of the next events. */
  leaveOut(calls: number): void {
    this.calls += calls;
  }

  /** {@link place}, with no look at the events. They stand for so many of the {@link unmarked} entries, and end at `depth`. */
  pass(events: Events, entries: number, depth: number): Marked {
    this.calls += entries;
    this.depth = depth;
    this.out.mark(this.context);
    return { events, marks: this.out.take().marks };
  }

  /** The spans of the whole thread, each with the number of entries before it, read apart from the events. */
  *ownerChanges(): Generator<{ calls: number; context: Context }, void> {
    const extras = this.source.extras.filter((extra) => extra !== "throws" && extra !== "time");
    const ahead = new Placer({ ...this.source, extras });
    while (ahead.nextOwnerCalls !== Infinity) {
      ahead.calls = ahead.nextOwnerCalls;
      ahead.changeOwners();
      yield { calls: ahead.calls, context: ahead.context };
    }
  }

  /**
   * Goes on at a later place, past the marks up to its next entry. The events that it gives end
   * the open calls, and stand in for those that are open there, whose IDs are not known.
   */
  moveTo({ calls, depth }: Place): Marked {
    if (this.depth > 0) this.out.add(-this.depth, this.context);
    this.out.addAll(new Int32Array(depth), this.context);
    this.calls = calls;
    while (this.throws.calls <= calls) this.throws.advance();
    this.passTicks();
    this.changeOwners();
    this.depth = depth;
    return this.out.take();
  }

  /** In place of all events that are left. Only the clock moves on. */
  moveToEnd(): void {
    for (const cursor of [this.throws, ...this.owners.map(({ cursor }) => cursor)]) cursor.stop();
    this.nextOwnerCalls = Infinity;
    this.calls = Number.MAX_SAFE_INTEGER;
    this.passTicks();
    const { time } = this.context;
    this.context = time === undefined ? NO_CONTEXT : { time };
  }

  /** The marks after the last event. */
  end(): Marked {
    while (this.ticks.calls <= this.calls) this.tick();
    this.out.mark(this.context);
    // A span's mark may wait for a call that never comes.
    const isPastEnd = this.nextOwnerCalls !== Infinity && this.nextOwnerCalls > this.calls;
    if (this.throws.next || isPastEnd) {
      this.source.onDamage("a mark lies past the end of the trace", true);
    }
    return this.out.take();
  }

  /** The events are not read, so each tick is taken at its word. */
  private passTicks(): void {
    this.depth = 0;
    while (this.ticks.calls <= this.calls) this.tick();
  }

  private nextCalls(): number {
    return Math.min(this.throws.calls, this.ticks.calls, this.nextOwnerCalls);
  }

  private findNextOwnerCalls(): number {
    let calls = Infinity;
    for (const { cursor } of this.owners) calls = Math.min(calls, cursor.calls);
    return calls;
  }

  /** The hot loop: passes the events up to the entry after which the next mark stands. */
  private skip(events: Events, from: number): number {
    const wanted = Math.min(this.nextCalls() - this.calls, events.length) | 0;
    let entries = 0;
    let exits = 0;
    let at = from | 0;
    for (; entries < wanted && at < events.length; at = (at + 1) | 0) {
      const event = events[at];
      const sign = event >> 31;
      entries = (entries + 1 + sign) | 0;
      exits = (exits - (event & sign)) | 0;
    }
    this.calls += entries;
    this.depth += entries - exits;
    return at;
  }

  private enter(id: number): void {
    // A tick that read a depth while the thread moved on may lie below this one.
    while (this.ticks.calls <= this.calls) this.tick();
    if (this.throws.calls <= this.calls) this.dropThrows();
    if (this.nextOwnerCalls <= this.calls) this.changeOwners();
    this.out.add(id, this.context);
    this.calls++;
    this.depth++;
  }

  private changeOwners(): void {
    for (const { kind, cursor } of this.owners) {
      for (; cursor.next && cursor.calls <= this.calls; cursor.advance()) {
        const { b: number, c: overlaps } = cursor.next;
        const span = overlaps && SPAN_TABLE[kind].mayOverlap ? null : this.source.span(number);
        this.context = { ...this.context, [kind]: span };
      }
    }
    this.nextOwnerCalls = this.findNextOwnerCalls();
  }

  /** Splits a run of exits where marks stand in it. */
  private leave(exits: number): void {
    for (const floor = this.depth - exits; this.depth > floor; ) {
      while (this.depthOf(this.ticks) >= this.depth) this.tick();
      if (this.depthOf(this.throws) > this.depth) this.dropThrows();
      const thrown = this.depthOf(this.throws) === this.depth ? this.throws.next : undefined;
      const until = thrown ? thrown.b - thrown.c : this.depthOf(this.throws);
      const count =
        this.depth - Math.max(floor, Math.min(until, this.depth - 1), this.depthOf(this.ticks));
      this.out.add(-count, this.context, thrown && (thrown.text ?? true));
      this.depth -= count;
      if (!thrown) continue;
      thrown.b -= count;
      thrown.c -= count;
      if (thrown.c <= 0) this.throws.advance();
    }
  }

  /** Where in the current run of exits a cursor's mark stands: -1 if after it. */
  private depthOf({ next }: Cursor): number {
    if (!next || next.a > this.calls) return -1;
    return next.a === this.calls ? next.b : Infinity;
  }

  /** The thread was seen here, and stayed until the next tick. */
  private tick(): void {
    const { ticks, source } = this;
    // The trace may lack exits that the tick has seen, and those calls did not last.
    const isHere = this.depth <= (ticks.next?.b ?? 0);
    ticks.advance();
    const stored = ticks.next?.c ?? (ticks.isWhole && isHere ? source.until : undefined);
    if (stored === undefined) return;
    const time = Math.max(source.clock(stored), this.context.time ?? 0);
    this.context = { ...this.context, time };
  }

  private dropThrows(): void {
    this.source.onDamage(`a throw after call ${this.throws.calls} does not fit the trace`, false);
    this.throws.stop();
  }
}
