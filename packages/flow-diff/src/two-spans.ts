import { countCalls, FlowError, type ReadOptions, Selection } from "flow-format";
import {
  compareText,
  durationOf,
  formatTime,
  headingOf,
  isDirectory,
  isMeasured,
  nameOfInput,
  SPAN_KINDS,
  statusOf,
  Times,
} from "flow-format/internal";

/** A smaller change of time than this share of the largest is not shown. */
const LEAST_SHARE = 0.05;

/** The milliseconds that a method took by itself, its waits included. */
export interface TimeChange {
  name: string;
  a: number;
  b: number;
}

/** Two tests or requests of one recording, as the sides of a comparison. */
export class TwoSpans {
  /** Such as `request 7: GET /owners (200), 41 ms`. */
  readonly titles: string[];
  private hasTime = false;

  constructor(
    private readonly directory: string,
    private readonly ids: string[],
  ) {
    if (directory === "-" || !isDirectory(directory)) {
      throw new FlowError(
        `${nameOfInput(directory)}: to compare two tests or requests, give a recording's directory`,
      );
    }
    this.titles = ids.map((id) => this.titleOf(id));
  }

  /** Where their times differ, most first. Empty if the recording has no time. */
  async timeChanges({ filter, ids, sync }: ReadOptions): Promise<TimeChange[]> {
    if (!this.hasTime) return [];
    const changes = new Map<string, TimeChange>();
    let interval = 0;
    for (const [index, side] of (["a", "b"] as const).entries()) {
      const times = new Times("method");
      times.hasWaits = true;
      const { byName } = await countCalls([this.directory], {
        filter: { ...filter, id: [this.ids[index]] },
        ids,
        sync,
        needsNames: true,
        onStay: times.onStackSample,
        onBatch: times.onBatch,
        onMarks(marks) {
          interval = Math.max(interval, marks.interval ?? 1);
        },
      });
      for (const [name, count] of byName) {
        if (count === 0) continue;
        const { self, wait = 0 } = times.of(name);
        changes.set(name, { name, a: 0, b: 0, ...changes.get(name), [side]: self + wait });
      }
    }
    const sizeOf = ({ a, b }: TimeChange): number => Math.abs(b - a);
    const sorted = [...changes.values()].sort(
      (x, y) => sizeOf(y) - sizeOf(x) || compareText(x.name, y.name),
    );
    return sorted.filter(
      (each) =>
        isMeasured(sizeOf(each), interval) && sizeOf(each) >= LEAST_SHARE * sizeOf(sorted[0]),
    );
  }

  private titleOf(id: string): string {
    const { picks, extras } = new Selection({ id: [id] }).survey([this.directory], {});
    this.hasTime = extras.has("time");
    for (const kind of SPAN_KINDS) {
      for (const span of picks.surelyLeft(kind)) {
        const duration = durationOf(span);
        const took = duration === undefined ? "" : `, ${formatTime(duration)}`;
        return `${headingOf(kind, span)} (${statusOf(span)})${took}`;
      }
    }
    return id;
  }
}
