import type { Item } from "../../src/tree/outline.js";
import { type Ending, NONE } from "../../src/tree/tree-data.js";
import { methodOf } from "./frames.js";
import { ALL, type Recording } from "./recording.js";

export interface Figures {
  method: number;
  calls: number;
  /** With the calls under them. Known only for the whole recording. */
  under?: number;
  self: number;
  total: number;
  wait?: number | undefined;
}

/** The whole recording's are exact. Those of a scope are of the calls in its tree. */
export function figuresOf(recording: Recording, scope: number): Figures[] {
  if (scope === ALL)
    return recording.methods.flatMap((each, method) => (each.isWait ? [] : { ...each, method }));
  const table = new Map<number, Figures>();
  const of = (method: number): Figures => {
    const figures = table.get(method) ?? { method, calls: 0, self: 0, total: 0 };
    table.set(method, figures);
    return figures;
  };
  for (const [item, instances] of instancesIn(recording, scope)) {
    const count = item.kind === "rest" ? recording.data.tree.rests[item.ref].count : 1;
    of(methodOf(recording, item)).calls += count * instances;
  }
  const addTime = (item: Item, outer: Set<number>): void => {
    if (item.time + item.spent === 0) return;
    // A recursion counts once, but a task is none.
    const open = item.task ? new Set<number>() : outer;
    const method = methodOf(recording, item);
    const isOutermost = !open.has(method);
    const self = item.rows.reduce((time, row) => time - row.item.spent, item.spent);
    of(method).self += Math.max(0, self);
    if (isOutermost) of(method).total += item.time;
    open.add(method);
    for (const { item: under } of item.rows) {
      if (under.kind === "wait") of(method).wait = (of(method).wait ?? 0) + under.time;
      else addTime(under, open);
    }
    if (isOutermost) open.delete(method);
  };
  for (const { item } of recording.outline.rowsOf(scope)) addTime(item, new Set());
  table.delete(NONE);
  return [...table.values()];
}

/** By method, how many of the calls in the trees threw each class. */
export function throwsOf(recording: Recording): Map<number, Map<Ending, number>> {
  const throws = new Map<number, Map<Ending, number>>();
  if (!recording.data.tree.endings.some(Boolean)) return throws;
  for (const [{ ref, ending }, instances] of instancesIn(recording, ALL)) {
    if (!ending) continue;
    const counts = throws.get(ref) ?? new Map<Ending, number>();
    throws.set(ref, counts.set(ending, (counts.get(ending) ?? 0) + instances));
  }
  return throws;
}

/** How often each item occurs. Items are shared, so each is visited once, after all that hold it. */
function instancesIn(recording: Recording, scope: number): Map<Item, number> {
  const instances = new Map<Item, number>();
  const visit = (item: Item): void => {
    if (instances.has(item)) return;
    for (const row of item.rows) visit(row.item);
    instances.set(item, 0);
  };
  const add = (item: Item, count: number): unknown =>
    instances.set(item, (instances.get(item) as number) + count);
  for (const { item, repeats } of recording.outline.rowsOf(scope)) {
    visit(item);
    add(item, repeats);
  }
  for (const item of [...instances.keys()].reverse()) {
    for (const row of item.rows) add(row.item, row.repeats * (instances.get(item) as number));
  }
  return instances;
}
