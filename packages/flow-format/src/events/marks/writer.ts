import { appendFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import {
  type Extra,
  FORK,
  MarkKind,
  NoHandOver,
  SPAN_KINDS,
  SPAN_TABLE,
} from "../../bytes/kinds.js";
import { BlockWriter } from "../../bytes/mark-blocks.js";
import { marksFileOf, SPANS_FILE } from "../../files/recording/layout.js";
import type { Batch, Thread } from "../thread.js";
import { type Context, type Link, NO_CONTEXT, type Span, stretches } from "./mark.js";

const microseconds = (time = 0): number => Math.max(0, Math.round(time * 1000));

/** Stores the marks of one process's batches. Its clock reads 0 at the recording's start. */
export class MarksWriter {
  /** The extras that it has met. */
  readonly extras = new Set<Extra>();

  private readonly threads = new Map<Thread, ThreadMarks>();
  private readonly numbers = new Map<string, number>();
  private readonly spans: BlockWriter;

  /** `idOf` gives the ID in the new recording of the thread that had a label. */
  constructor(
    directory: string,
    readonly idOf: (label: string) => number,
  ) {
    this.spans = new BlockWriter((block) => appendFileSync(join(directory, SPANS_FILE), block));
  }

  /** `trace` is the path of the thread's new trace, without its suffix. */
  add(batch: Batch, trace: string): void {
    const file = join(dirname(trace), marksFileOf(basename(trace)));
    const marks = this.threads.get(batch.thread) ?? new ThreadMarks(this, file);
    if (batch.thread.carriesLinks) this.extras.add("async");
    marks.add(batch);
    if (batch.last) this.threads.delete(batch.thread);
    else this.threads.set(batch.thread, marks);
  }

  end(): void {
    this.spans.flush();
  }

  /** The number of a span, which is stored when it is first met. 0 for none. */
  numberOf(span: Span | null | undefined, begins: number): number {
    if (!span) return 0;
    let number = this.numbers.get(`${begins} ${span.id}`);
    if (number === undefined) {
      number = this.numbers.size + 1;
      this.numbers.set(`${begins} ${span.id}`, number);
      const thread = Number(/\d+$/.exec(span.thread ?? "")?.[0] ?? 0);
      this.spans.add(begins, number, thread, microseconds(span.start), span.name);
      if ((span.status ?? span.end) !== undefined) {
        this.spans.add(MarkKind.ends, number, 0, microseconds(span.end), span.status);
      }
    }
    return number;
  }
}

class ThreadMarks {
  private readonly blocks: BlockWriter;
  private context: Context = NO_CONTEXT;
  private calls = 0;
  private depth = 0;
  /** The depths at which a `task` mark holds, and whether the next entry has a link of its own. */
  private readonly taskDepths: number[] = [];
  private isLinked = false;
  private awaits = 0;
  /** How many awaits came before each one that is pending. A filter leaves gaps in their numbers. */
  private readonly waiting = new Map<number, number>();

  constructor(
    private readonly process: MarksWriter,
    file: string,
  ) {
    this.blocks = new BlockWriter((block) => appendFileSync(file, block));
  }

  add(batch: Batch): void {
    for (const [events, mark] of stretches(batch)) {
      if (mark) this.change(mark.context);
      if (mark?.link) this.link(mark.link);
      if (mark?.threw) {
        const type = mark.threw === true ? undefined : mark.threw;
        this.store("throws", MarkKind.threw, this.depth, -events[0], type);
      }
      let i = 0;
      for (; i < events.length && (this.isLinked || this.taskDepths.length > 0); i++)
        this.followTasks(events[i]);
      for (; i < events.length; i++) {
        if (events[i] >= 0) this.calls++;
        this.depth += events[i] >= 0 ? 1 : events[i];
      }
    }
    if (!batch.last) return;
    this.tick();
    this.blocks.flush();
  }

  private link(link: Link): void {
    const { depth, taskDepths } = this;
    if (link.kind === "handOver") {
      this.store("async", MarkKind.handsOver, depth, link.number, link.isFork ? FORK : undefined);
    } else if (link.kind === "await") {
      this.waiting.set(link.number, ++this.awaits);
      this.store("async", MarkKind.awaits, depth, link.line);
    } else if (link.kind === "settle") {
      const text = link.threw === true ? "" : link.threw;
      const time = microseconds(link.time ?? this.context.time);
      this.store("async", MarkKind.settles, this.backTo(link.number), time, text);
    } else {
      this.isLinked = true;
      if (taskDepths.at(-1) === depth) taskDepths.pop();
      if (link.kind === "resume") {
        this.store("async", MarkKind.resumes, this.backTo(link.number), 0);
        return;
      }
      const { cause } = link;
      const none = cause === null ? NoHandOver.unknownCause : NoHandOver.noCause;
      const thread = cause ? this.process.idOf(cause.thread) : none;
      this.store("async", MarkKind.task, cause?.number ?? 0, thread);
      taskDepths.push(depth);
    }
  }

  /** Past the first await, for one that is not pending. */
  private backTo(number: number): number {
    const back = this.awaits - (this.waiting.get(number) ?? 0);
    this.waiting.delete(number);
    return back;
  }

  /** Takes one event. A stored task holds for later entries too, so one that has no link must end it. */
  private followTasks(event: number): void {
    const { taskDepths } = this;
    if (event >= 0 && !this.isLinked && taskDepths.at(-1) === this.depth) {
      this.store("async", MarkKind.task, 0, NoHandOver.taskEnds);
      taskDepths.pop();
    }
    this.isLinked = false;
    if (event >= 0) this.calls++;
    this.depth += event >= 0 ? 1 : event;
    while ((taskDepths.at(-1) ?? -1) > this.depth) taskDepths.pop();
  }

  private change(next: Context): void {
    if (next.time !== this.context.time) this.tick();
    for (const kind of SPAN_KINDS) {
      const span = next[kind];
      if (span === this.context[kind]) continue;
      const { extra, beginMark, ownerMark } = SPAN_TABLE[kind];
      this.store(extra, ownerMark, this.process.numberOf(span, beginMark), Number(span === null));
    }
    this.context = next;
  }

  /** A stored tick says when the thread came to a place; the next one, when it had left. */
  private tick(): void {
    const { time } = this.context;
    if (time !== undefined) this.store("time", MarkKind.time, this.depth, microseconds(time));
  }

  private store(extra: Extra, kind: number, b: number, c: number, text?: string): void {
    this.process.extras.add(extra);
    this.blocks.add(kind, this.calls, b, c, text);
  }
}
