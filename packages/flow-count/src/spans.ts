import { type Input, type ReadOptions, read, type Span, walkAll } from "flow-format";
import {
  compareText,
  durationOf,
  entriesIn,
  isNarrowing,
  numberOf,
  type ProcessMarks,
  roundTime,
  SPAN_TABLE,
  type SpanKind,
  statusOf,
  type Time,
  withOwn,
  withRoom,
} from "flow-format/internal";

export interface SpanRow extends Partial<Time> {
  count: number;
  name: string;
  /** Where the row is one span, as for a test. */
  status?: string;
  /** @internal With `withIds`. */
  id?: string;
}

export interface SpanOptions extends ReadOptions {
  time?: boolean | undefined;
  /** @internal Add the IDs that the filter's `id` takes, for a table. */
  withIds?: boolean | undefined;
}

export interface SpanTally {
  /** Whether a span with no call counts, if the filter leaves it. */
  hasEmpty: boolean;
  addCalls(span: Span, calls: number): void;
  /** Is called once for each span. */
  addSpan(span: Span, duration: number | undefined): void;
}

/** The calls of each span, or of all spans of one name where their kind shares names. */
export async function countSpans(
  inputs: readonly Input[],
  kind: SpanKind,
  options: SpanOptions,
): Promise<SpanRow[]> {
  const { sharesNames } = SPAN_TABLE[kind];
  const rows = new Map<string, SpanRow>();
  const rowOf = (span: Span): SpanRow => {
    const { name, id } = span;
    const key = sharesNames ? name : id;
    let row = rows.get(key);
    if (!row) {
      row = sharesNames ? { count: 0, name } : { count: 0, name, status: statusOf(span) };
      if (options.withIds && !sharesNames && numberOf(span) !== undefined) row.id = id;
      rows.set(key, row);
    }
    return row;
  };
  const { status, id, slowest } = options.filter ?? {};
  await tallySpans(inputs, kind, options, {
    hasEmpty: isNarrowing({ status, id, slowest }),
    addCalls(span, calls) {
      rowOf(span).count += calls;
    },
    addSpan(span, duration = 0) {
      const row = rowOf(span);
      // All of a span's duration is its own, whichever calls fill it.
      if (options.time) row.self = row.total = roundTime((row.total ?? 0) + duration);
    },
  });
  return [...rows.values()].sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}

/** Tells `tally` of the spans that have calls, and with no filter of all. */
export async function tallySpans(
  inputs: readonly Input[],
  kind: SpanKind,
  options: SpanOptions,
  tally: SpanTally,
): Promise<void> {
  const { extra } = SPAN_TABLE[kind];
  const met = new SpanSet();
  /** How long each span that never ended has lasted so far. */
  const unfinished = new Map<string, { span: Span; duration?: number }>();
  const meet = (span: Span): void => {
    if (!met.addNew(span)) return;
    if (span.end === undefined) unfinished.set(span.id, { span });
    else tally.addSpan(span, durationOf(span));
  };
  const extend = (span: Span, time: number | undefined): void => {
    const known = span.end === undefined && unfinished.get(span.id);
    const duration = known ? durationOf(span, time) : undefined;
    if (known && duration !== undefined) known.duration = Math.max(duration, known.duration ?? 0);
  };
  const isFiltered = isNarrowing(options.filter);
  const reading = withOwn(options, {
    needs: options.time ? [extra, "time"] : [extra],
    ranks: kind,
    onMarks(marks: ProcessMarks) {
      if (!isFiltered) for (const span of marks.spans(extra)) meet(span);
    },
    onSpan:
      isFiltered && tally.hasEmpty
        ? (its, span) => (its === kind ? meet(span) : undefined)
        : undefined,
  });

  await walkAll(read(inputs, reading), () => {
    let span: Span | null | undefined;
    let time: number | undefined;
    return {
      mark({ context }) {
        span = context[kind];
        time = context.time;
        if (span && !isFiltered) meet(span);
        if (span) extend(span, time);
      },
      visit(events): undefined {
        const calls = span ? entriesIn(events) : 0;
        if (!span || calls === 0) return;
        meet(span);
        extend(span, time);
        tally.addCalls(span, calls);
      },
    };
  });
  for (const { span, duration } of unfinished.values()) tally.addSpan(span, duration);
}

/** A set of spans, which takes a byte for each that has a number, as a recording's do. */
class SpanSet {
  private readonly scopes = new Map<string, Uint8Array>();
  private last: Span | undefined;

  addNew(span: Span): boolean {
    if (span === this.last) return false;
    this.last = span;
    const number = numberOf(span);
    const scope = number === undefined ? span.id : span.id.replace(/\d+$/, "");
    const at = number ?? 0;
    const seen = withRoom(this.scopes.get(scope) ?? new Uint8Array(0), at + 1);
    const isNew = seen[at] === 0;
    this.scopes.set(scope, seen.fill(1, at, at + 1));
    return isNew;
  }
}
