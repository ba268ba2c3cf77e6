import { IdMap } from "../bytes/id-map.js";
import type { OnSample } from "../events/samples.js";
import { Methods } from "../events/walk.js";
import { perNames } from "../files/ids/names.js";
import { type Grouping, groupOf } from "../files/methods/keys.js";
import { PairCounts } from "./pair-counts.js";

/** In milliseconds: with the innermost call there, and with any open call there. */
export interface Time {
  self: number;
  total: number;
}

/** Adds up the time of samples, by method, class or package, or by the edges between those. */
export class Times {
  private readonly groups = new Methods();
  private readonly groupsOf = perNames(
    (names) => new IdMap((id) => this.groups.add(groupOf(names.of(id), this.by))),
  );

  /** A row is a group and its caller's, or -1 where edges are not asked for. */
  private readonly rows = new PairCounts();
  private readonly times: (Time & { lastSample: number })[] = [];
  private samples = 0;

  constructor(
    private readonly by: Grouping,
    private readonly byEdge = false,
  ) {}

  readonly onSample: OnSample = (thread, stack, time) => {
    const groups = this.groupsOf(thread.names);
    const sample = ++this.samples;
    for (let i = 0, caller = -1; i < stack.length; i++) {
      const group = groups.get(stack[i]);
      const row = this.rows.intern(caller, group);
      this.times[row] ??= { self: 0, total: 0, lastSample: 0 };
      const sums = this.times[row];
      // A recursion counts once.
      if (sums.lastSample !== sample) sums.total += time;
      if (i === stack.length - 1) sums.self += time;
      sums.lastSample = sample;
      if (this.byEdge) caller = group;
    }
  };

  /** @deprecated The earlier name of `onSample`. */
  readonly onStay: OnSample = this.onSample;

  of(name: string, caller?: string): Time {
    const row = this.rows.find(
      caller === undefined ? -1 : this.groups.add(caller),
      this.groups.add(name),
    );
    const { self = 0, total = 0 } = this.times[row] ?? {};
    return { self: roundTime(self), total: roundTime(total) };
  }
}

/** Rounds milliseconds to what marks can hold. */
export function roundTime(time: number): number {
  return Math.round(time * 1000) / 1000;
}

/** `1.25 s`, `340 ms`, `0.3 ms`. */
export function formatTime(time: number): string {
  if (time >= 999.5) return `${(time / 1000).toFixed(time < 99_995 ? 2 : 0)} s`;
  return `${time >= 9.95 ? Math.round(time) : Number(time.toFixed(1))} ms`;
}

/** {@link formatTime} for what ticks measured. A call that one tick saw, or none, has only a bound. */
export function formatSampled(time: number, interval = 1): string {
  if (time >= 1.5 * interval) return formatTime(time);
  return `<${formatTime(time > 0 ? 2 * interval : interval)}`;
}
