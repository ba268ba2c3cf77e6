import { type Context, type Events, type Mark, stretches, type Visitor } from "flow-format";
import { withRoom } from "flow-format/internal";

/** In nanoseconds. */
export const MILLISECOND = 1e6;
const UNTIMED_STEP = 1000;

/** Past this many events between two ticks, they take half of the time that is left. */
const HELD_EVENTS = 1 << 20;

/** Takes one thread's events with their times, which always rise. */
export interface Timed {
  /** The events follow `time`, `step` apart, and so do the exits of a run. Returns the last time. */
  place(events: Events, mark: Mark | undefined, time: number, step: number): number;
  finish(time: number, isTimed: boolean): void;
}

/**
 * Gives each event of a thread a time. The events that a tick was the first to see happened in the
 * interval before it, and are spread evenly over that. With no clock, they are a microsecond apart.
 * Four events that the tick at 8 ms saw, 1 ms after the one before, get 7.25, 7.5, 7.75 and 8 ms.
 */
export class EventTimer implements Visitor<never> {
  private clock: Context["time"];
  /** The time of the last event that has been passed on. */
  private time: number;

  private held = new Int32Array(0);
  private length = 0;
  private marks: Mark[] = [];

  /** In milliseconds. What a filter has cut to `since` or `until` stays at that edge. */
  constructor(
    private readonly to: Timed,
    private readonly interval: number,
    since = 0,
    private readonly until = Infinity,
  ) {
    this.time = since * MILLISECOND;
  }

  mark(mark: Mark): void {
    const { time } = mark.context;
    if (time !== this.clock) {
      this.catchUp();
      this.clock = time;
    }
    const last = this.marks.at(-1);
    if (last?.at === this.length && !last.link) this.marks.pop();
    this.marks.push({ ...mark, at: this.length });
  }

  visit(events: Events): undefined {
    this.held = withRoom(this.held, this.length + events.length);
    this.held.set(events, this.length);
    this.length += events.length;
    if (this.clock === undefined) this.release(1);
    else if (this.length + 16 * this.marks.length > HELD_EVENTS) this.release(0.5);
  }

  end(): undefined {
    this.catchUp();
    this.to.finish(this.time, this.clock !== undefined);
  }

  private catchUp(): void {
    this.release(1);
    this.time = Math.max(this.time, (this.clock ?? 0) * MILLISECOND);
  }

  private release(share: number): void {
    const events = this.held.subarray(0, this.length);
    let step = UNTIMED_STEP;
    if (this.clock !== undefined && events.length > 0) {
      const from = this.clock < this.until ? this.clock - this.interval : this.clock;
      this.time = Math.max(this.time, from * MILLISECOND);
      step = Math.max(1, (share * (this.clock * MILLISECOND - this.time)) / stepsIn(events));
    }
    for (const [some, mark] of stretches({ events, marks: this.marks })) {
      this.time = this.to.place(some, mark, this.time, step);
    }
    this.length = 0;
    this.marks = [];
  }
}

function stepsIn(events: Events): number {
  let steps = 0;
  for (let i = 0; i < events.length; i++) steps += Math.max(1, -events[i]);
  return steps;
}
