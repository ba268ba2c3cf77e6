import type { Context } from "flow-format";
import { Spool } from "flow-format/internal";

type Threw = string | true | undefined;

/** Takes calls, whose methods have the numbers that both sides share. */
export interface CallSink {
  enter(method: number, isTask: boolean): void;
  exit(threw: Threw): void;
  end?(): void;
}

/** 4 MB, since each test may have a sorter. */
const PAGES = 256;

/** Whether a call is a task's outermost, from the contexts in which it and its caller were entered. */
export function isTask({ task }: Context, caller: Context | undefined): boolean {
  return task !== undefined && task !== caller?.task;
}

/** Tasks that stand side by side. */
interface Row {
  depth: number;
  /** Where each starts among the held events. */
  starts: number[];
}

/**
 * Sorts the tasks that stand side by side, by their calls. Those that are handed over with no call
 * in between may share one hand-over, and their order then says only which thread ran which, and when.
 * With `*` for a task, `a(*c *b x *b)` becomes `a(*b *c x *b)`.
 */
export class TaskSorter implements CallSink {
  /** The events since the outermost open row began: a method, or for an exit -1 less its index in `thrown`. */
  private held: Spool | undefined;
  private readonly thrown: Threw[] = [undefined];
  private readonly rows: Row[] = [];
  private depth = 0;

  constructor(private readonly to: CallSink) {}

  enter(method: number, isTask: boolean): void {
    const { rows, depth } = this;
    const isInRow = rows.at(-1)?.depth === depth;
    if (isTask) {
      this.held ??= new Spool(PAGES);
      if (!isInRow) rows.push({ depth, starts: [] });
      rows[rows.length - 1].starts.push(this.held.length);
    } else if (isInRow) this.endRow();
    this.depth++;
    if (this.held) this.held.push(method);
    else this.to.enter(method, false);
  }

  exit(threw: Threw): void {
    const { thrown } = this;
    if (this.rows.at(-1)?.depth === this.depth--) this.endRow();
    if (!thrown.includes(threw)) thrown.push(threw);
    if (this.held) this.held.push(-1 - thrown.indexOf(threw));
    else this.to.exit(threw);
  }

  end(): void {
    while (this.rows.length > 0) this.endRow();
    this.to.end?.();
  }

  private endRow(): void {
    const { starts } = this.rows.pop() as Row;
    const held = this.held as Spool;
    const isOutermost = this.rows.length === 0;
    if (starts.length === 1 && !isOutermost) return;
    const order = Array.from(starts.keys());
    const end = held.length;
    starts.push(end);
    order.sort((a, b) => this.compare(held, starts[a], starts[a + 1], starts[b], starts[b + 1]));
    for (const task of order) {
      for (let at = starts[task]; at < starts[task + 1]; at++) {
        const event = held.get(at);
        if (!isOutermost) held.push(event);
        else if (event >= 0) this.to.enter(event, false);
        else this.to.exit(this.thrown[-1 - event]);
      }
    }
    if (isOutermost) {
      held.close();
      this.held = undefined;
      return;
    }
    for (let at = starts[0]; at < end; at++) held.set(at, held.get(at - starts[0] + end));
    held.length = end;
  }

  /** Throws decide only between equal calls, since the other side may have none recorded. */
  private compare(held: Spool, a: number, endA: number, b: number, endB: number): number {
    let byThrows = 0;
    for (let i = 0; a + i < endA && b + i < endB; i++) {
      const [x, y] = [held.get(a + i), held.get(b + i)];
      if (x === y) continue;
      if (x >= 0 || y >= 0) return x - y;
      byThrows ||= `${this.thrown[-1 - x]}` < `${this.thrown[-1 - y]}` ? -1 : 1;
    }
    return byThrows;
  }
}
