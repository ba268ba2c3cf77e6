import type { Batch, Grouping } from "flow-format";
import { groupOf, type OnSample } from "flow-format/internal";
import { CauseTimes } from "../cause-times.js";
import type { Drawing } from "../drawing.js";
import { ownerOf } from "../owners.js";
import { Stacks } from "../stacks.js";

/** What a node is. An overview has classes without those that are nested in them. */
export type Level = Grouping | "owner";

export function nameAt(level: Level): (key: string) => string {
  return level === "owner" ? ownerOf : (key) => groupOf(key, level);
}

/** The times of a call graph, at each level that it may be drawn at. All are 0 unless asked for. */
export class GraphTimes {
  /** Of the threads that do not come as the tree by cause. */
  readonly samples: Stacks;
  readonly byCause = new Map<Level, CauseTimes>();

  constructor({ by, time, top, maxStacks }: Drawing) {
    this.samples = new Stacks(maxStacks);
    const levels: Level[] = [by ?? "method"];
    if (top === undefined && (by ?? "class") === "class") levels.push("owner");
    for (const level of time ? levels : []) this.byCause.set(level, new CauseTimes(nameAt(level)));
  }

  readonly onSample: OnSample = (thread, stack, time) => {
    if (!thread.isByCause) this.samples.onSample(thread, stack, time);
  };

  /** Passes the batches on. */
  async *follow(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      for (const times of this.byCause.values()) times.add(batch);
      yield batch;
    }
  }
}
