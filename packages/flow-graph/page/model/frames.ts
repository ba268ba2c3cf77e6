import type { Hides, Item, Row } from "../../src/tree/outline.js";
import { NONE } from "../../src/tree/tree-data.js";
import { ALL, type Recording } from "./recording.js";

/** The calls of one method at one stack. Its callees are merged when they are first needed. */
export class Frame {
  calls = 0;
  /** Added up, so that it is never less than that of its callees. */
  time = 0;
  /** What it is made of, and how often each. */
  readonly items = new Map<Item, number>();
  private merged: Frame[] | undefined;

  constructor(
    private readonly recording: Recording,
    private readonly hides: Hides,
    readonly method: number,
    readonly parent?: Frame,
  ) {}

  get children(): Frame[] {
    if (this.merged) return this.merged;
    const frames = new Map<number, Frame>();
    const add = (rows: Row[], instances: number): void => {
      for (const { item, repeats } of rows) {
        const method = item.kind === "wait" ? item.ref : methodOf(this.recording, item);
        if (method === NONE || (item.kind === "call" && this.hides(item, undefined))) {
          add(item.rows, instances * repeats);
          continue;
        }
        const frame = frames.get(method) ?? new Frame(this.recording, this.hides, method, this);
        frames.set(method, frame.add(item, instances * repeats));
      }
    };
    for (const [{ rows }, instances] of this.items) add(rows, instances);
    this.merged = [...frames.values()];
    return this.merged;
  }

  add(item: Item, instances: number): this {
    this.items.set(item, (this.items.get(item) ?? 0) + instances);
    this.calls += item.calls * instances;
    this.time += item.spent;
    return this;
  }
}

export function methodOf({ data }: Recording, { kind, ref }: Item): number {
  return kind === "call" ? ref : kind === "rest" ? data.tree.rests[ref].method : NONE;
}

export function leafOf(method: number, calls = 1, time = 0): Item {
  return {
    kind: "call",
    ref: method,
    ending: undefined,
    rows: [],
    shape: 0,
    calls,
    time,
    spent: time,
  };
}

/** Threads have stacks that count every call. Spans have only their trees. */
export function topFrame(recording: Recording, scope: number, hides: Hides): Frame {
  const top = new Frame(recording, hides, NONE);
  if (recording.scope(scope).kind !== "thread") {
    const rows = recording.outline.rowsOf(scope);
    const time = rows.reduce((sum, { item }) => sum + item.spent, 0);
    return top.add({ ...leafOf(NONE, recording.scope(scope).calls, time), rows }, 1);
  }
  const { stacks } = recording.data;
  const path: Item[] = [];
  for (let at = 0; at < stacks.length; at += 4) {
    const [depth, ref] = [stacks[at], stacks[at + 1]];
    const item = leafOf(ref, stacks[at + 2], stacks[at + 3]);
    path[depth] = item;
    if (depth > 0) path[depth - 1].rows.push({ item, repeats: 1 });
    else if (scope === ALL || ref === scope) top.add(item, 1);
  }
  return top;
}

/** The weight in and under the calls of some methods. */
export function weightOf(
  recording: Recording,
  top: Frame,
  methods: ReadonlySet<number>,
  byTime: boolean,
): number {
  const known = new Map<Item, number>();
  const under = ({ rows }: Item): number =>
    rows.reduce((sum, { item, repeats }) => sum + of(item) * (byTime ? 1 : repeats), 0);
  const of = (item: Item): number => {
    const own = byTime ? item.spent : item.calls;
    const weight = known.get(item) ?? (methods.has(methodOf(recording, item)) ? own : under(item));
    known.set(item, weight);
    return weight;
  };
  return [...top.items.keys()].reduce((sum, item) => sum + under(item), 0);
}
