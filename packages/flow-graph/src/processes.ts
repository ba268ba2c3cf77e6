import type { Filter, Span } from "flow-format";
import {
  isNarrowing,
  type ProcessMarks,
  SPAN_KINDS,
  SPAN_TABLE,
  type SpanKind,
} from "flow-format/internal";

/** What the recorders take if they are not told. A pipe does not say which it was. */
const DEFAULT_INTERVAL = 1;

const MANY = 5000;

/** What the journals of a reading's processes say, beside the calls. */
export class Processes {
  private readonly all: ProcessMarks[] = [];
  private readonly isFiltered: boolean;
  private counted = 0;
  private spanCount = 0;

  constructor(filter: Filter | undefined) {
    this.isFiltered = isNarrowing(filter);
  }

  readonly onMarks = (marks: ProcessMarks): void => {
    this.all.push(marks);
  };

  /** The milliseconds between two ticks, in the process that was met last. */
  get interval(): number {
    return this.all.at(-1)?.interval ?? DEFAULT_INTERVAL;
  }

  /** How many spans the processes so far have, or {@link MANY}. */
  countSpans(): number {
    for (const marks of this.all.slice(this.counted)) {
      for (const kind of SPAN_KINDS) {
        for (const _ of marks.spans(SPAN_TABLE[kind].extra)) if (++this.spanCount >= MANY) break;
      }
    }
    this.counted = this.all.length;
    return this.isFiltered ? 0 : Math.min(this.spanCount, MANY);
  }

  /** Every span, even one with no call. Under a filter, only calls tell which are wanted. */
  *spans(): Generator<[SpanKind, Span]> {
    if (this.isFiltered) return;
    const start = this.all.reduce((first, { epoch = first }) => Math.min(first, epoch), Infinity);
    for (const marks of this.all) {
      for (const kind of SPAN_KINDS) {
        for (const span of marks.spans(SPAN_TABLE[kind].extra, start)) yield [kind, span];
      }
    }
  }
}

/** `process-2` for `process-2/thread-1`. Empty for the first process. */
export function processOf(threadLabel: string): string {
  return threadLabel.slice(0, Math.max(threadLabel.lastIndexOf("/"), 0));
}
