import { countCalls, type Input, type ReadOptions } from "flow-format";
import { compareText } from "flow-format/internal";
import type { CommonCalls } from "./common-calls.js";
import type { Cursor } from "./cursor.js";
import type { Identities } from "./identities.js";

export interface CountChange {
  type: "added" | "removed" | "changed";
  name: string;
  a: number;
  b: number;
}

const ORDER = ["added", "removed", "changed"] as const;

export async function countsOf(input: Input, options: ReadOptions): Promise<Map<string, number>> {
  return (await countCalls([input], { ...options, marks: [], needsNames: true })).byName;
}

/** Gathers each side's counts from the comparison of its threads, unless they part early. */
export class Tally {
  /** Undefined once it has given up. */
  counts: Map<string, number>[] | undefined = [new Map(), new Map()];

  /** Adds what two threads had in common, and then reads the rest of each. */
  async add(common: CommonCalls, cursors: Cursor[]): Promise<void> {
    for (const [side, cursor] of cursors.entries()) {
      const counts = this.counts?.[side];
      if (!counts) return;
      const add = (number: number, calls: number): void => {
        const key = cursor.methods.keyOf(number);
        counts.set(key, (counts.get(key) ?? 0) + calls);
      };
      for (const [id, calls] of common.counts()) add(cursors[0].numbers.get(id), calls);
      // Past this many events, it is quicker to count both sides anew.
      let left = common.count / 50;
      for (; left >= 0 && (await cursor.fill()); cursor.at = cursor.events.length) {
        const rest = cursor.events.subarray(cursor.at);
        for (const event of rest) if (event >= 0) add(cursor.numbers.get(event), 1);
        left -= rest.length;
      }
      if (await cursor.fill()) this.counts = undefined;
    }
  }
}

/** The methods whose counts differ, the largest changes first. */
export function compareCounts(counts: Map<string, number>[], methods: Identities[]): CountChange[] {
  const rows = new Map<number, { name: string; a: number; b: number }>();
  for (const [index, side] of (["a", "b"] as const).entries()) {
    for (const [name, count] of counts[index]) {
      if (count === 0) continue;
      const number = methods[index].numberOf(name);
      const row = rows.get(number) ?? { name, a: 0, b: 0 };
      row[side] += count;
      rows.set(number, row);
    }
  }
  return [...rows.values()]
    .filter(({ a, b }) => a !== b)
    .map((row) => ({ type: ORDER[row.a === 0 ? 0 : row.b === 0 ? 1 : 2], ...row }))
    .sort(
      (x, y) =>
        ORDER.indexOf(x.type) - ORDER.indexOf(y.type) ||
        Math.abs(y.b - y.a) - Math.abs(x.b - x.a) ||
        compareText(x.name, y.name),
    );
}
