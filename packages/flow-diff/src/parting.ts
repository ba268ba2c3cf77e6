import { type Batch, type Events, type IdMap, type Methods, withRoom } from "flow-format";

/** What a thread does next. */
export type Step = { e: "enter"; name: string } | { e: "exit" } | { e: "end" };

/** The first place where two threads differ. */
export interface Parting {
  /** How many calls they have in common before it. */
  calls: number;
  /** The keys of the calls that are open there, outermost first. */
  stack: string[];
  a: Step;
  b: Step;
}

class Cursor {
  events: Events = new Int32Array(0);
  at = 0;
  numbers!: IdMap;

  constructor(
    private readonly batches: AsyncGenerator<Batch>,
    private readonly methods: Methods,
  ) {}

  /** Whether there is an event at the cursor, after reading on if need be. */
  async fill(): Promise<boolean> {
    while (this.at === this.events.length) {
      const { done, value } = await this.batches.next();
      if (done) return false;
      this.events = value.events;
      this.numbers = this.methods.numbersOf(value.thread.names);
      this.at = 0;
    }
    return true;
  }

  step(): Step {
    if (this.at === this.events.length) return { e: "end" };
    const event = this.events[this.at];
    return event < 0
      ? { e: "exit" }
      : { e: "enter", name: this.methods.keys[this.numbers.get(event)] };
  }
}

/** The calls that two threads have in common. */
class CommonCalls {
  stack = new Int32Array(0);
  depth = 0;
  count = 0;

  /** Advances both cursors to the end of a batch, or returns false where they differ. */
  follow(a: Cursor, b: Cursor): boolean {
    this.stack = withRoom(this.stack, this.depth + a.events.length);
    for (
      this.skipEqual(a, b);
      a.at < a.events.length && b.at < b.events.length;
      this.skipEqual(a, b)
    ) {
      const x = a.events[a.at];
      const y = b.events[b.at];
      if (x < 0 && y < 0) {
        // The two sides may split a run of exits differently.
        const common = Math.max(x, y);
        this.depth += common;
        for (const side of [a, b]) {
          side.events[side.at] -= common;
          if (side.events[side.at] === 0) side.at++;
        }
      } else if (x >= 0 && y >= 0 && a.numbers.get(x) === b.numbers.get(y)) {
        this.stack[this.depth++] = a.numbers.get(x);
        this.count++;
        a.at++;
        b.at++;
      } else return false;
    }
    return true;
  }

  /** The hot loop: passes equal events, of methods that both sides have met before. */
  private skipEqual(a: Cursor, b: Cursor): void {
    const { stack } = this;
    const left = a.events.subarray(a.at);
    const right = b.events.subarray(b.at);
    const { dense: leftNumbers } = a.numbers;
    const { dense: rightNumbers } = b.numbers;
    const end = Math.min(left.length, right.length) | 0;
    let depth = this.depth | 0;
    let calls = 0;
    let at = 0;
    for (; at < end; at = (at + 1) | 0) {
      const x = left[at];
      const y = right[at];
      if (x < 0) {
        if (x !== y) break;
        depth = (depth + x) | 0;
        continue;
      }
      if (y < 0 || x >= leftNumbers.length || y >= rightNumbers.length) break;
      const method = leftNumbers[x];
      if (method === 0 || method !== rightNumbers[y]) break;
      stack[depth] = ~method;
      depth = (depth + 1) | 0;
      calls = (calls + 1) | 0;
    }
    a.at += at;
    b.at += at;
    this.depth = depth;
    this.count += calls;
  }
}

/** Reads two threads side by side, as far as they agree. Undefined if that is to the end. */
export async function findParting(
  left: AsyncGenerator<Batch>,
  right: AsyncGenerator<Batch>,
  methods: Methods,
): Promise<Parting | undefined> {
  const a = new Cursor(left, methods);
  const b = new Cursor(right, methods);
  const common = new CommonCalls();
  try {
    for (;;) {
      const [moreA, moreB] = [await a.fill(), await b.fill()];
      if (!moreA && !moreB) return undefined;
      if (!moreA || !moreB || !common.follow(a, b)) break;
    }
    const stack = Array.from(
      common.stack.subarray(0, common.depth),
      (method) => methods.keys[method],
    );
    return { calls: common.count, stack, a: a.step(), b: b.step() };
  } finally {
    await left.return(undefined);
    await right.return(undefined);
  }
}
