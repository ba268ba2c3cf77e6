import {
  compareText,
  type Input,
  type ProcessMarks,
  type ReadOptions,
  read,
  Selection,
  type Span,
  walkAll,
} from "flow-format";

export interface SpanRow {
  count: number;
  name: string;
  /** Of a test. */
  status?: string;
}

/** The calls of each run of a test, or of all requests of one name. */
export async function countSpans(
  inputs: readonly Input[],
  by: "test" | "request",
  options: ReadOptions,
): Promise<SpanRow[]> {
  const rows = new Map<string, SpanRow>();
  const rowOf = ({ id, name, status = "unfinished" }: Span): SpanRow => {
    const key = by === "test" ? id : name;
    const row = rows.get(key) ?? (by === "test" ? { count: 0, name, status } : { count: 0, name });
    rows.set(key, row);
    return row;
  };
  const extra = `${by}s` as const;
  const isFiltered = new Selection(options.filter).filtersCalls || !!options.filter?.thread?.length;
  const onMarks = (marks: ProcessMarks): void => {
    if (!isFiltered) for (const span of marks.spans(extra)) rowOf(span);
  };

  await walkAll(read(inputs, { ...options, needs: [extra], onMarks }), () => {
    let span: Span | null | undefined;
    return {
      mark({ context }) {
        span = context[by];
      },
      visit(events): undefined {
        let calls = 0;
        for (let i = 0; span && i < events.length; i++) if (events[i] >= 0) calls++;
        if (span && calls > 0) rowOf(span).count += calls;
      },
    };
  });
  return [...rows.values()].sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}
