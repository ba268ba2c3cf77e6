import { withRoom } from "../../bytes/arrays.js";
import { MarkKind, SPAN_KINDS, SPAN_TABLE, type SpanKind } from "../../bytes/kinds.js";
import type { StoredMark } from "../../bytes/mark-blocks.js";
import type { Span } from "./mark.js";

/** A row's columns. The name and the status are indexes of texts. */
const Column = { kind: 0, thread: 1, name: 2, status: 3, start: 4, end: 5 };
const COLUMNS = 6;

const BEGIN_MARKS = new Set<number>(SPAN_KINDS.map((kind) => SPAN_TABLE[kind].beginMark));

/** Turns a stored time into milliseconds from the recording's start. */
export type Clock = (microseconds: number) => number;

/** The spans of one process. They are kept as numbers, since a server has millions. */
export class Spans {
  private rows = new Float64Array(0);
  private readonly texts: (string | undefined)[] = [undefined];
  private readonly indexes = new Map<string, number>();

  /** `scope` starts its threads' labels. */
  constructor(
    marks: Iterable<StoredMark>,
    private readonly scope: string,
  ) {
    for (const { kind, a: number, b: thread, c: time, text = "" } of marks) {
      if (kind !== MarkKind.ends && !BEGIN_MARKS.has(kind)) continue;
      const row = number * COLUMNS;
      this.rows = withRoom(this.rows, row + COLUMNS);
      if (kind !== MarkKind.ends)
        this.rows.set([kind, thread, this.intern(text), 0, time, NaN], row);
      else {
        this.rows[row + Column.status] = text === "" ? 0 : this.intern(text);
        this.rows[row + Column.end] = time;
      }
    }
  }

  get(number: number, clock: Clock): Span | undefined {
    const field = (column: number): number => this.rows[number * COLUMNS + column];
    if (!field(Column.kind)) return undefined;
    return {
      id: `${this.scope}${number}`,
      name: this.texts[field(Column.name)] ?? "",
      status: this.texts[field(Column.status)],
      thread: `${this.scope}thread-${field(Column.thread)}`,
      start: clock(field(Column.start)),
      end: Number.isNaN(field(Column.end)) ? undefined : clock(field(Column.end)),
    };
  }

  *all(kind: SpanKind, clock: Clock): Generator<Span> {
    const { beginMark } = SPAN_TABLE[kind];
    for (let number = 0; number * COLUMNS < this.rows.length; number++) {
      if (this.rows[number * COLUMNS + Column.kind] === beginMark)
        yield this.get(number, clock) as Span;
    }
  }

  private intern(text: string): number {
    const index = this.indexes.get(text) ?? this.texts.push(text) - 1;
    this.indexes.set(text, index);
    return index;
  }
}
