import {
  type Context,
  type Events,
  type Lines,
  type Mark,
  Methods,
  type Source,
  type Thread,
} from "flow-format";
import {
  CallStack,
  type CallVisitor,
  type Frame,
  IdMap,
  type Link,
  PairCounts,
  perNames,
  SPAN_KINDS,
  type Stack,
} from "flow-format/internal";
import { Arrows } from "./arrows.js";
import { type Bar, Bars } from "./bars.js";
import type { Timed } from "./event-timer.js";
import { LongestCalls } from "./longest.js";

/** Perfetto takes 512 levels, and deeper ones corrupt the durations of those above. */
export const MAX_DEPTH = 500;

const NO_SPANS: Context = {};

/** How a call ended: by a throw of this class, or of one not known; or `false`, never. */
export type Ending = Mark["threw"] | false;

/** The calls and spans that a timeline will show. */
export class Timeline {
  /** A method that an edit has moved is here once for each of its places. */
  readonly methods: { key: string; source: Source | undefined }[] = [];
  readonly endings: Ending[] = [undefined];
  /** A call's name is a method and an ending. */
  readonly names = new PairCounts();
  /** A call's track is its thread's index here. */
  readonly threads: Thread[] = [];
  readonly calls: LongestCalls;
  readonly bars: Bars;
  readonly arrows = new Arrows();

  /** How many calls were within the depth and below it, and how many threads had a clock. */
  readonly counts = { calls: 0, tooDeep: 0, timed: 0, untimed: 0 };

  private readonly placed = new Methods();
  private readonly numbersOf = perNames(
    (names) =>
      new IdMap((id) => {
        const [key, source] = [names.of(id), this.lines.sourceIn(names, names.recorded(id))];
        const number = this.placed.add(`${key}\n${source?.file}:${source?.line}`);
        this.methods[number] = { key, source };
        return number;
      }),
  );

  constructor(
    private readonly lines: Lines,
    limit: number,
    since?: number,
    until?: number,
  ) {
    this.calls = new LongestCalls(limit);
    this.bars = new Bars(since, until);
  }

  follow(thread: Thread): Timed {
    return new ThreadSlices(this, this.threads.push(thread) - 1, this.numbersOf(thread.names));
  }

  nameOf(method: number, ending: Ending): number {
    const known = this.endings.indexOf(ending);
    return this.names.intern(method, known >= 0 ? known : this.endings.push(ending) - 1);
  }
}

interface OpenCall {
  start: number;
  /** The bars of the spans that it is in and its caller is not. */
  bars: Bar[] | undefined;
  /** Its number among the ends of arrows, or 0. */
  linkEnd: number;
}

/** Adds one thread's calls to a timeline. */
class ThreadSlices implements Timed, CallVisitor<OpenCall> {
  private readonly stack = new CallStack<OpenCall>(this);
  private time = 0;
  private step = 0;
  private entered = 0;
  /** The end that the next entry is, and the ends of the calls that await. */
  private nextEnd = 0;
  private readonly waiting = new Map<number, number>();

  constructor(
    private readonly timeline: Timeline,
    private readonly track: number,
    private readonly numbers: IdMap,
  ) {}

  place(events: Events, mark: Mark | undefined, time: number, step: number): number {
    this.time = time;
    this.step = step;
    if (mark) this.stack.mark(mark);
    if (mark?.link) this.link(mark.link);
    this.stack.visit(events);
    return this.time;
  }

  finish(time: number, isTimed: boolean): void {
    const { frames, depth } = this.stack;
    const open = frames.slice(0, Math.min(depth, MAX_DEPTH)).reverse();
    for (const [index, frame] of open.entries()) this.close(frame, time + (index + 1), false);
    const { counts } = this.timeline;
    counts.calls += this.entered;
    if (this.entered > 0) counts[isTimed ? "timed" : "untimed"]++;
  }

  enter(
    { depth, context, data }: Frame<OpenCall | undefined>,
    { frames }: Stack<OpenCall>,
  ): OpenCall {
    const call = data ?? { start: 0, bars: undefined, linkEnd: 0 };
    call.linkEnd = this.nextEnd;
    this.nextEnd = 0;
    this.time += this.step;
    if (depth >= MAX_DEPTH) {
      this.timeline.counts.tooDeep++;
      return call;
    }
    this.entered++;
    call.start = Math.round(this.time);
    const above = depth > 0 ? frames[depth - 1].context : NO_SPANS;
    call.bars = context === above ? undefined : this.barsBegun(context, above, call.start);
    return call;
  }

  exit(frame: Frame<OpenCall>, threw: Ending): void {
    this.time += this.step;
    if (frame.depth < MAX_DEPTH) this.close(frame, this.time, threw);
  }

  private link(link: Link): void {
    const { arrows, threads } = this.timeline;
    const call = this.stack.frames[this.stack.depth - 1]?.data;
    if (link.kind === "settle") this.waiting.delete(link.number);
    else if (link.kind === "resume") {
      this.nextEnd = arrows.newEnd();
      arrows.add(this.waiting.get(link.number) ?? 0, this.nextEnd);
      this.waiting.delete(link.number);
    } else if (link.kind === "task") {
      if (!link.cause) return;
      this.nextEnd = arrows.newEnd();
      arrows.addTask(threads[this.track], link.cause, this.nextEnd);
    } else if (call) {
      call.linkEnd ||= arrows.newEnd();
      if (link.kind === "await") this.waiting.set(link.number, call.linkEnd);
      else arrows.addHandOver(threads[this.track], link.number, call.linkEnd);
    }
  }

  private barsBegun(context: Context, above: Context, time: number): Bar[] | undefined {
    let bars: Bar[] | undefined;
    for (const kind of SPAN_KINDS) {
      if (context[kind]?.id === above[kind]?.id) continue;
      const bar = this.timeline.bars.of(kind, context, this.track, time);
      if (bar) bars = [...(bars ?? []), bar];
    }
    return bars;
  }

  private close(
    { id, data: { start, bars, linkEnd } }: Frame<OpenCall>,
    time: number,
    ending: Ending,
  ): void {
    const { timeline, track } = this;
    const end = Math.round(time);
    if (bars) for (const bar of bars) timeline.bars.reach(bar, end);
    if (end - start <= timeline.calls.threshold) return;
    const name = timeline.nameOf(this.numbers.get(id), ending);
    timeline.calls.add({ start, end, track, name, span: bars?.at(-1)?.number ?? 0, linkEnd });
  }
}
