/** A call on the timeline. Times are in nanoseconds, and the rest are numbers that the caller gives. */
export interface Call {
  start: number;
  end: number;
  track: number;
  name: number;
  span: number;
  /** 0 if it has no link. */
  linkEnd: number;
}

const [TRACK, NAME, SPAN, FIELDS] = [0, 1, 2, 3];

/** Keeps the longest of any number of calls. A caller is longer than its callees, so it stays too. */
export class LongestCalls {
  /** Calls that are no longer than this are left out. */
  threshold = 0;
  size = 0;

  // The system gives these their memory only as they fill.
  private readonly starts: Float64Array;
  private readonly lengths: Float64Array;
  private readonly fields: Int32Array;
  /** Only once a call has a link. */
  private linkEnds: Int32Array | undefined;

  constructor(private readonly limit: number) {
    const room = Math.ceil(limit * 1.5);
    this.starts = new Float64Array(room);
    this.lengths = new Float64Array(room);
    this.fields = new Int32Array(room * FIELDS);
  }

  add({ start, end, track, name, span, linkEnd }: Call): void {
    const at = this.size++;
    this.starts[at] = start;
    this.lengths[at] = end - start;
    this.fields[at * FIELDS + TRACK] = track;
    this.fields[at * FIELDS + NAME] = name;
    this.fields[at * FIELDS + SPAN] = span;
    if (linkEnd > 0) this.linkEnds ??= new Int32Array(this.starts.length);
    if (this.linkEnds) this.linkEnds[at] = linkEnd;
    if (this.size === this.starts.length) this.trim();
  }

  /** Comes down to the limit. Of equally long calls, the first stay. */
  trim(): void {
    const { starts, lengths, fields, linkEnds, limit, size } = this;
    if (size <= limit) return;
    this.threshold = this.shortestKept();
    let ties = limit - this.countOver(this.threshold);
    this.size = 0;
    for (let at = 0; at < size; at++) {
      if (lengths[at] < this.threshold || (lengths[at] === this.threshold && ties-- <= 0)) continue;
      const to = this.size++;
      starts[to] = starts[at];
      lengths[to] = lengths[at];
      if (linkEnds) linkEnds[to] = linkEnds[at];
      for (let i = 0; i < FIELDS; i++) fields[to * FIELDS + i] = fields[at * FIELDS + i];
    }
  }

  *[Symbol.iterator](): Generator<Call> {
    const { starts, lengths, fields } = this;
    for (let at = 0; at < this.size; at++) {
      yield {
        start: starts[at],
        end: starts[at] + lengths[at],
        track: fields[at * FIELDS + TRACK],
        name: fields[at * FIELDS + NAME],
        span: fields[at * FIELDS + SPAN],
        linkEnd: this.linkEnds?.[at] ?? 0,
      };
    }
  }

  /** By bisection, which needs no sorted copy. */
  private shortestKept(): number {
    let [low, high] = [this.threshold, 2 * this.threshold + 1];
    while (this.countOver(high) >= this.limit) [low, high] = [high, 2 * high];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.countOver(middle) >= this.limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private countOver(length: number): number {
    const { lengths, size } = this;
    let count = 0;
    for (let at = 0; at < size; at++) count += Number(lengths[at] > length);
    return count;
  }
}
