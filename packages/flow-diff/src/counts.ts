import { compareText, countCalls, type Input, type ReadOptions } from "flow-format";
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
