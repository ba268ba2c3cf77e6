type Interval = [start: number, end: number];

/** The times at which some callee of a call was pending. They may overlap, and come in any order. */
export class Pending {
  private intervals: Interval[] = [];

  add(start: number, end: number): void {
    const last = this.intervals.at(-1);
    if (last && start >= last[0] && start <= last[1]) last[1] = Math.max(last[1], end);
    else this.intervals.push([start, end]);
  }

  /** How much of a time they cover. Later questions must be about later times. */
  timeBetween(start: number, end: number): number {
    if (!(end > start)) return 0;
    let covered = 0;
    let reached = start;
    for (const [from, to] of this.intervals.sort((a, b) => a[0] - b[0])) {
      if (from >= end) break;
      covered += Math.max(0, Math.min(to, end) - Math.max(from, reached));
      reached = Math.max(reached, to);
    }
    this.intervals = this.after(end);
    return covered;
  }

  /** Those that last beyond a time. */
  after(time: number): Interval[] {
    return this.intervals.filter(([, end]) => end > time);
  }
}
