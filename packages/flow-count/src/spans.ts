import { type Input, type ReadOptions, read, type Span, walkAll } from "flow-format";
import {
  compareText,
  isNarrowing,
  numberOf,
  type ProcessMarks,
  roundTime,
  type Time,
  withOwn,
  withRoom,
} from "flow-format/internal";

export interface SpanRow extends Partial<Time> {
  count: number;
  name: string;
  /** Of a test. */
  status?: string;
}

/** The calls of each run of a test, or of all requests of one name. */
export async function countSpans(
  inputs: readonly Input[],
  by: "test" | "request",
  options: ReadOptions & { time?: boolean | undefined },
): Promise<SpanRow[]> {
  const rows = new Map<string, SpanRow>();
  const timed = new Timed();
  const keyOf = ({ id, name }: Span): string => (by === "test" ? id : name);
  const rowOf = (span: Span): SpanRow => {
    const { name, status = "unfinished", start = 0, end = start } = span;
    const key = keyOf(span);
    const row = rows.get(key) ?? (by === "test" ? { count: 0, name, status } : { count: 0, name });
    rows.set(key, row);
    if (options.time && timed.addNew(span)) {
      // All of its duration is its own, whichever calls fill it.
      row.self = row.total = roundTime((row.total ?? 0) + end - start);
    }
    return row;
  };
  /** One that never ended has lasted at least until the clock's last reading in it. */
  const reached = new Map<string, number>();
  const extend = (span: Span, time: number): void => {
    const since = reached.get(span.id) ?? span.start ?? time;
    if (time <= since) return;
    reached.set(span.id, time);
    const row = rowOf(span);
    row.self = row.total = roundTime((row.total ?? 0) + time - since);
  };
  const extra = `${by}s` as const;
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
          span = context[by];
          if (options.time && span && span.end === undefined && context.time !== undefined) {
            if (!isFiltered || rows.has(keyOf(span))) extend(span, context.time);
          }
        },
        visit(events): undefined {
          let calls = 0;
          for (let i = 0; span && i < events.length; i++) if (events[i] >= 0) calls++;
          if (span && calls > 0) rowOf(span).count += calls;
        },
      };
    },
  );
  return [...rows.values()].sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}

/** A set of spans, which takes a byte for each that has a number, as a recording's do. */
class Timed {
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
