import type { Context } from "flow-format";

/** The waits at one `await` that stand in one place. */
export interface Wait {
  depth: number;
  method: number;
  time: number;
  owners: Context;
}

/**
 * Holds waits apart from the lines, each by the number of the line that it comes before. Only a wait
 * that a tick saw is known, so as lines they would make equal calls differ.
 */
export class HeldWaits {
  /** Each list has the deepest first, as it is printed. */
  private readonly before = new Map<number, Wait[]>();

  get isEmpty(): boolean {
    return this.before.size === 0;
  }

  add(line: number, wait: Wait): void {
    if (this.addToSame(line, wait)) return;
    const waits = this.before.get(line) ?? [];
    waits.splice(waits.findLastIndex(({ depth }) => depth >= wait.depth) + 1, 0, wait);
    this.before.set(line, waits);
  }

  take(line: number): Wait[] {
    const waits = this.before.get(line) ?? [];
    this.before.delete(line);
    return waits;
  }

  /**
   * The call at line `repeat` is folded into the one at `first`, and its waits join that one's. So do
   * those between the two, in a loop that awaits first: `await f await f` becomes `await f×2`.
   */
  fold(first: number, repeat: number, depth: number): void {
    for (const wait of this.take(repeat))
      if (wait.depth > depth || !this.addToSame(first, wait)) this.add(repeat, wait);
    for (let i = 1; i <= repeat - first; i++)
      for (const wait of this.take(repeat + i)) this.add(first + i, wait);
  }

  private addToSame(line: number, { depth, method, time }: Wait): boolean {
    const same = this.before.get(line)?.find((w) => w.depth === depth && w.method === method);
    if (same) same.time += time;
    return same !== undefined;
  }
}
