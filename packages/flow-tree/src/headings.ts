import type { Context, Span } from "flow-format";
import { SPAN_KINDS, type SpanKind } from "flow-format/internal";

/** Past this many, the oldest are no longer known to have begun. */
const REMEMBERED = 10_000;

export interface Heading {
  kind: SpanKind;
  span: Span;
  /** How far it is indented. */
  level: number;
  isContinued: boolean;
}

/** Says where lines need the heading of a span, which they then stand under. */
export class Headings {
  /** For each kind, the one that the last line was under, and the depth of its first call. */
  private readonly open: ({ id: string; depth: number } | undefined)[] = [];
  private readonly begun = new Set<string>();

  /** Starts on another thread. */
  reset(): void {
    this.open.length = 0;
    this.begun.clear();
  }

  /** The headings to put before a line. */
  before(owners: Context, depth: number): Heading[] {
    const headings: Heading[] = [];
    let level = depth;
    for (const [index, kind] of SPAN_KINDS.entries()) {
      const span = owners[kind];
      const open = this.open[index];
      if (!span) this.open[index] = undefined;
      else if (span.id !== open?.id || depth < open.depth || headings.length > 0) {
        this.open[index] = { id: span.id, depth };
        headings.push({ kind, span, level, isContinued: this.hadBegun(span) });
      }
      if (span) level++;
    }
    return headings;
  }

  private hadBegun({ id }: Span): boolean {
    const had = this.begun.delete(id);
    this.begun.add(id);
    if (this.begun.size > REMEMBERED) this.begun.delete(this.begun.keys().next().value as string);
    return had;
  }
}
