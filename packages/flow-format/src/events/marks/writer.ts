import { appendFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Extra, MarkKind, SPAN_KINDS, SPAN_TABLE } from "../../bytes/kinds.js";
import { BlockWriter } from "../../bytes/mark-blocks.js";
import { marksFileOf, SPANS_FILE } from "../../files/recording/layout.js";
import type { Batch, Thread } from "../thread.js";
import { type Context, NO_CONTEXT, type Span, stretches } from "./mark.js";

const microseconds = (time = 0): number => Math.max(0, Math.round(time * 1000));

/** Stores the marks of one process's batches. Its clock reads 0 at the recording's start. */
export class MarksWriter {
  /** The extras that it has met. */
  readonly extras = new Set<Extra>();

  private readonly threads = new Map<Thread, ThreadMarks>();
  private readonly numbers = new Map<string, number>();
  private readonly spans: BlockWriter;

  constructor(directory: string) {
    this.spans = new BlockWriter((block) => appendFileSync(join(directory, SPANS_FILE), block));
  }

  /** `trace` is the path of the thread's new trace, without its suffix. */
  add(batch: Batch, trace: string): void {
    const file = join(dirname(trace), marksFileOf(basename(trace)));
    const marks = this.threads.get(batch.thread) ?? new ThreadMarks(this, file);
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

  constructor(
    private readonly process: MarksWriter,
    file: string,
  ) {
    this.blocks = new BlockWriter((block) => appendFileSync(file, block));
  }

  add(batch: Batch): void {
    for (const [events, mark] of stretches(batch)) {
      if (mark) this.change(mark.context);
      if (mark?.threw) {
        const type = mark.threw === true ? undefined : mark.threw;
        this.store("throws", MarkKind.threw, this.depth, -events[0], type);
      }
      for (let i = 0; i < events.length; i++) {
        if (events[i] >= 0) this.calls++;
        this.depth += events[i] >= 0 ? 1 : events[i];
      }
    }
    if (!batch.last) return;
    this.tick();
    this.blocks.flush();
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
