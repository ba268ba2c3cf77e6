import { isMeasured } from "flow-format/internal";
import type { Item, Row } from "./outline.js";

/**
 * A call's rows with its waits set apart. Ticks decide which waits are seen, so those must not keep
 * equal calls from folding: `a wait a a wait` is `a ×3`, and then one wait with both times.
 */
export interface Parted {
  /** The waits before the first call. */
  first: Item[];
  steps: Step[];
}

/** A row that is no wait, and the waits that follow it. */
export interface Step extends Row {
  waits: Item[];
}

const NO_WAITS: Item[] = [];

export function partWaits(rows: Row[]): Parted {
  const parted: Parted = { first: NO_WAITS, steps: [] };
  for (const { item, repeats } of rows) {
    const last = parted.steps.at(-1);
    if (item.kind !== "wait") parted.steps.push({ item, repeats, waits: NO_WAITS });
    else if (last) last.waits = addWaits(last.waits, [item]);
    else parted.first = addWaits(parted.first, [item]);
  }
  return parted;
}

export function joinWaits({ first, steps }: Parted): Row[] {
  const rows = first.map((item) => ({ item, repeats: 1 }));
  for (const { item, repeats, waits } of steps) {
    rows.push({ item, repeats });
    for (const wait of waits) rows.push({ item: wait, repeats: 1 });
  }
  return rows;
}

/** Folded rows without the waits that are too short to measure, which flow-tree leaves out too. */
export function withoutShortWaits(rows: Row[], interval: number | undefined): Row[] {
  const done = new Map<Item, Item>();
  const prune = (some: Row[]): Row[] =>
    some.flatMap(({ item, repeats }) => {
      if (item.kind === "wait" && !isMeasured(item.time, interval)) return [];
      if (item.spent === 0) return { item, repeats };
      const pruned = done.get(item) ?? { ...item, rows: prune(item.rows) };
      done.set(item, pruned);
      return { item: pruned, repeats };
    });
  return prune(rows);
}

/** The waits of both lists, with those at one line added up. */
export function addWaits(a: Item[], b: Item[]): Item[] {
  if (b.length === 0) return a;
  const byLine = new Map<number, Item>();
  for (const wait of [...a, ...b]) {
    const time = wait.time + (byLine.get(wait.ref)?.time ?? 0);
    byLine.set(wait.ref, { ...wait, time, spent: time });
  }
  return [...byLine.values()];
}
