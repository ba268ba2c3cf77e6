import { perSpanKind, SPAN_KINDS } from "../bytes/kinds.js";
import { Spool } from "../bytes/spool.js";
import { type Context, NO_CONTEXT, stretches } from "../events/marks/mark.js";
import type { Batch } from "../events/thread.js";

/**
 * Which entries a filter has kept of the tree by cause, by their numbers in the trace's order. Each
 * has a word: 0 if it was dropped, or else twice the index of its spans, plus 1 if it is outermost.
 * The spans are noted since they come from its cause, which the filter may drop.
 */
export class KeptEntries {
  private readonly words = new Spool();
  private readonly spans: Context[] = [NO_CONTEXT];
  private readonly indexes = new Map<string, number>();
  private context: Context = NO_CONTEXT;
  private index = 0;
  private depth = 0;

  /** Takes the filtered batches of a reading with `numbersEntries`, a thread at a time. */
  add(batch: Batch): void {
    for (const [events, mark] of stretches(batch)) {
      if (mark) this.change(mark.context);
      for (let i = 0; i < events.length; i++) {
        if (events[i] >= 0)
          this.words.set(this.context.entry ?? 0, 2 * this.index + Number(this.depth === 0));
        this.depth += events[i] >= 0 ? 1 : events[i];
      }
    }
    if (batch.last) this.depth = 0;
  }

  /** Undefined for an entry that was dropped. */
  spansOf(entry: number): Context | undefined {
    const word = this.words.get(entry);
    return word === 0 ? undefined : this.spans[word >> 1];
  }

  isOutermost(entry: number): boolean {
    return (this.words.get(entry) & 1) === 1;
  }

  close(): void {
    this.words.close();
  }

  private change(context: Context): void {
    const isSame =
      this.index > 0 && SPAN_KINDS.every((kind) => context[kind] === this.context[kind]);
    this.context = context;
    if (isSame) return;
    const name = JSON.stringify(
      SPAN_KINDS.map((kind) => context[kind]?.id ?? context[kind] === null),
    );
    this.index =
      this.indexes.get(name) ??
      this.spans.push(perSpanKind((kind) => context[kind]) as Context) - 1;
    this.indexes.set(name, this.index);
  }
}
