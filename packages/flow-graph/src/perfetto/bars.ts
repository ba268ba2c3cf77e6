import type { Context, Span } from "flow-format";
import type { SpanKind } from "flow-format/internal";
import { MILLISECOND } from "./event-timer.js";

export const MAX_BARS = 50_000;

/** A span on the timeline, in nanoseconds. */
export interface Bar {
  /** From 1. */
  number: number;
  kind: SpanKind;
  span: Span;
  /** With no clock, each thread has an axis of its own, and so a bar of its own. */
  track: number | undefined;
  start: number;
  end: number;
  /** Whether it ends with its last call, for want of a time. */
  isOpen: boolean;
}

/** The longest spans. */
export class Bars {
  isTrimmed = false;
  private bars = new Map<string, Bar>();
  private count = 0;

  constructor(
    private readonly since = 0,
    private readonly until = Infinity,
  ) {}

  /** The bar of a call that is entered at `time`. */
  of(kind: SpanKind, context: Context, track: number, time: number): Bar | undefined {
    const span = context[kind];
    if (!span) return undefined;
    return this.add(kind, span, context.time === undefined ? track : undefined, time);
  }

  add(kind: SpanKind, span: Span, track?: number, time = 0): Bar {
    const key = `${kind} ${track} ${span.id}`;
    const known = this.bars.get(key);
    if (known) return known;
    if (this.bars.size === 2 * MAX_BARS) this.trim();
    const [from, to] = (track === undefined ? [span.start, span.end] : []).map((each) =>
      each === undefined
        ? undefined
        : Math.round(Math.min(Math.max(each, this.since), this.until) * MILLISECOND),
    );
    const start = from ?? time;
    const isOpen = to === undefined;
    const bar = { number: ++this.count, kind, span, track, start, end: to ?? start, isOpen };
    this.bars.set(key, bar);
    return bar;
  }

  /** One of its calls ended at `time`. */
  reach(bar: Bar, time: number): void {
    if (bar.isOpen) bar.end = Math.max(bar.end, time);
  }

  /** By their start. */
  all(): Bar[] {
    if (this.bars.size > MAX_BARS) this.trim();
    return [...this.bars.values()].sort((a, b) => a.start - b.start || a.number - b.number);
  }

  private trim(): void {
    const length = ([, { start, end }]: [string, Bar]): number => end - start;
    this.bars = new Map([...this.bars].sort((a, b) => length(b) - length(a)).slice(0, MAX_BARS));
    this.isTrimmed = true;
  }
}
