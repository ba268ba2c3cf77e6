import {
  type Context,
  type Lines,
  type Mark,
  Methods,
  type Source,
  type Thread,
} from "flow-format";
import { IdMap, PairCounts, perNames, withRoom } from "flow-format/internal";
import { SPAN_KINDS } from "../processes.js";
import { type Bar, Bars } from "./bars.js";
import { Longest } from "./longest.js";
import type { Timed } from "./spacer.js";

/** Perfetto takes 512 levels, and deeper ones corrupt the durations of those above. */
export const MAX_DEPTH = 500;

/** How a call ended: by a throw of this class, or of one not known; or `false`, never. */
export type Ending = Mark["threw"] | false;

/** The calls, tests and requests that a timeline will show. */
export class Timeline {
  /** A method that an edit has moved is here once for each of its places. */
  readonly methods: { key: string; source: Source | undefined }[] = [];
  readonly endings: Ending[] = [undefined];
  /** A call's name is a method and an ending. */
  readonly names = new PairCounts();
  /** A call's track is its thread's index here. */
  readonly threads: Thread[] = [];
  readonly calls: Longest;
  readonly bars: Bars;

  /** How many calls were within the depth and below it, and how many threads had a clock. */
  readonly counts = { calls: 0, tooDeep: 0, timed: 0, untimed: 0 };

  private readonly placed = new Methods();
  private readonly numbersOf = perNames(
    (names) =>
      new IdMap((id) => {
        const [key, source] = [names.of(id), this.lines.sourceIn(names, names.recorded(id))];
        const number = this.placed.add(`${key}\n${source?.file}:${source?.line}`);
        this.methods[number] = { key, source };
        return number;
      }),
  );

  constructor(
    private readonly lines: Lines,
    limit: number,
    since?: number,
    until?: number,
  ) {
    this.calls = new Longest(limit);
    this.bars = new Bars(since, until);
  }

  follow(thread: Thread): Timed {
    const { calls, counts, bars } = this;
    const track = this.threads.push(thread) - 1;
    const numbers = this.numbersOf(thread.names);
    let [ids, starts] = [new Int32Array(0), new Float64Array(0)];
    let [depth, entered] = [0, 0];
    let context: Context = {};
    /** The open calls that are the outermost of their test or request. */
    const outermost: { depth: number; context: Context; bars: Bar[] }[] = [];
    let ownedAt = -1;
    let mayBeOwned = false;

    const own = (time: number): void => {
      const above = outermost.at(-1)?.context ?? {};
      const kinds = SPAN_KINDS.filter((kind) => context[kind]?.id !== above[kind]?.id);
      mayBeOwned = false;
      if (kinds.length === 0) return;
      const found = kinds.flatMap((kind) => bars.of(kind, context, track, time) ?? []);
      outermost.push({ depth, context, bars: found });
      ownedAt = depth;
    };
    const disown = (time: number): number => {
      const owners = outermost.pop()?.bars ?? [];
      for (const bar of owners) bars.reach(bar, time);
      ownedAt = outermost.at(-1)?.depth ?? -1;
      mayBeOwned = true;
      return owners.at(-1)?.number ?? 0;
    };
    const leave = (time: number, ending: Ending): void => {
      if (--depth >= MAX_DEPTH) return;
      const [start, end] = [starts[depth], Math.round(time)];
      const span = depth === ownedAt ? disown(end) : 0;
      if (end - start <= calls.threshold) return;
      const name = this.names.intern(numbers.get(ids[depth]), this.numberOf(ending));
      calls.add({ start, end, track, name, span });
    };

    return {
      take(events, mark, from, step) {
        let time = from;
        context = mark?.context ?? context;
        mayBeOwned ||= mark !== undefined;
        const room = Math.min(depth + events.length, MAX_DEPTH);
        [ids, starts] = [withRoom(ids, room), withRoom(starts, room)];
        for (let i = 0; i < events.length; i++) {
          const event = events[i];
          for (let left = event; left < 0; left++) {
            time += step;
            leave(time, mark?.threw);
          }
          if (event < 0) continue;
          time += step;
          if (depth < MAX_DEPTH) {
            ids[depth] = event;
            starts[depth] = Math.round(time);
            if (mayBeOwned) own(starts[depth]);
            entered++;
          } else counts.tooDeep++;
          depth++;
        }
        return time;
      },
      end(time, isTimed) {
        depth = Math.min(depth, MAX_DEPTH);
        for (let late = 1; depth > 0; late++) leave(time + late, false);
        counts.calls += entered;
        if (entered > 0) counts[isTimed ? "timed" : "untimed"]++;
      },
    };
  }

  private numberOf(ending: Ending): number {
    const known = this.endings.indexOf(ending);
    return known >= 0 ? known : this.endings.push(ending) - 1;
  }
}
