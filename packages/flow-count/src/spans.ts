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
  type Time,
  withOwn,
  withRoom,
} from "flow-format/internal";

export interface SpanRow extends Partial<Time> {
  count: number;
  name: string;
  /** Where the row is one span, as for a test. */
  status?: string;
}

/** The calls of each span, or of all spans of one name where their kind shares names. */
export async function countSpans(
  inputs: readonly Input[],
  kind: SpanKind,
  options: ReadOptions & { time?: boolean | undefined },
): Promise<SpanRow[]> {
  const { extra, sharesNames } = SPAN_TABLE[kind];
  const rows = new Map<string, SpanRow>();
  const timed = new SpanSet();
  const keyOf = ({ id, name }: Span): string => (sharesNames ? name : id);
  const rowOf = (span: Span): SpanRow => {
    const { name, status = "unfinished" } = span;
    const key = keyOf(span);
    const row = rows.get(key) ?? (sharesNames ? { count: 0, name } : { count: 0, name, status });
    rows.set(key, row);
    if (options.time && timed.addNew(span)) addTime(row, durationOf(span) ?? 0);
    return row;
  };
  /** The time that has been added so far for each span that never ended. */
  const added = new Map<string, number>();
  const extend = (span: Span, time: number): void => {
    const duration = durationOf(span, time) ?? 0;
    const more = duration - (added.get(span.id) ?? 0);
    if (more <= 0) return;
    added.set(span.id, duration);
    addTime(rowOf(span), more);
  };
  const isFiltered = isNarrowing(options.filter);
  const onMarks = (marks: ProcessMarks): void => {
    if (!isFiltered) for (const span of marks.spans(extra)) rowOf(span);
  };

  await walkAll(
    read(inputs, withOwn(options, { needs: options.time ? [extra, "time"] : [extra], onMarks })),
    () => {
      let span: Span | null | undefined;
      return {
        mark({ context }) {
          span = context[kind];
          if (options.time && span && span.end === undefined && context.time !== undefined) {
            if (!isFiltered || rows.has(keyOf(span))) extend(span, context.time);
          }
        },
        visit(events): undefined {
          const calls = span ? entriesIn(events) : 0;
          if (span && calls > 0) rowOf(span).count += calls;
        },
      };
    },
  );
  return [...rows.values()].sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}

/** All of a span's duration is its own, whichever calls fill it. */
function addTime(row: SpanRow, time: number): void {
  row.self = row.total = roundTime((row.total ?? 0) + time);
}

/** A set of spans, which takes a byte for each that has a number, as a recording's do. */
class SpanSet {
  private readonly scopes = new Map<string, Uint8Array>();

  addNew(span: Span): boolean {
    const number = numberOf(span);
    const scope = number === undefined ? span.id : span.id.replace(/\d+$/, "");
    const at = number ?? 0;
    const seen = withRoom(this.scopes.get(scope) ?? new Uint8Array(0), at + 1);
    const isNew = seen[at] === 0;
    this.scopes.set(scope, seen.fill(1, at, at + 1));
    return isNew;
  }
}
