import { type ProcessMarks, type ReadOptions, Selection, type Span } from "flow-format";

/** What the recorders take if they are not told. A pipe does not say which it was. */
const DEFAULT_INTERVAL = 1;

export const SPAN_KINDS = ["test", "request"] as const;
export type SpanKind = (typeof SPAN_KINDS)[number];

/** What the journals of a reading's processes say, beside the calls. */
export class Processes {
  private readonly all: ProcessMarks[] = [];

  constructor(private readonly options: ReadOptions) {}

  readonly onMarks = (marks: ProcessMarks): void => {
    this.all.push(marks);
    this.options.onMarks?.(marks);
  };

  /** The milliseconds between two ticks, in the process that was met last. */
  get interval(): number {
    return this.all.at(-1)?.interval ?? DEFAULT_INTERVAL;
  }

  /** Every test and request, even one with no call. Under a filter, only calls tell which are wanted. */
  *spans(): Generator<[SpanKind, Span]> {
    const { filter } = this.options;
    if (new Selection(filter).filtersCalls || filter?.thread?.length) return;
    const start = this.all.reduce((first, { epoch = first }) => Math.min(first, epoch), Infinity);
    for (const marks of this.all) {
      for (const kind of SPAN_KINDS) {
        for (const span of marks.spans(`${kind}s`, start)) yield [kind, span];
      }
    }
  }
}
