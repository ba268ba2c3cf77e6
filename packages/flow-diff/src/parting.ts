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
    return event < 0 ? { e: "exit" } : { e: "enter", name: this.methods.keys[this.numbers.get(event)] };
  }
}

/** The calls that two threads have in common. */
class CommonCalls {
  stack = new Int32Array(0);
  depth = 0;
  count = 0;

  /** Advances both cursors to the end of a batch, or returns false where they differ. */
  follow(a: Cursor, b: Cursor): boolean {
    const { events: left, numbers: leftNumbers } = a;
    const { events: right, numbers: rightNumbers } = b;
    this.stack = withRoom(this.stack, this.depth + left.length);
    const { stack } = this;
    let { depth } = this;
    let calls = 0;
    let i = a.at;
    let j = b.at;
    while (i < left.length && j < right.length) {
      const x = left[i];
      const y = right[j];
      if ((x | y) >= 0) {
        const method = leftNumbers.get(x);
        if (method !== rightNumbers.get(y)) break;
        stack[depth++] = method;
        calls++;
        i++;
        j++;
      } else if ((x & y) < 0) {
        // The two sides may split a run of exits differently.
        depth += x > y ? x : y;
        if (x >= y) i++;
        else left[i] = x - y;
        if (y >= x) j++;
        else right[j] = y - x;
      } else break;
    }
    a.at = i;
    b.at = j;
    this.depth = depth;
    this.count += calls;
    return i === left.length || j === right.length;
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
    const stack = Array.from(common.stack.subarray(0, common.depth), (method) => methods.keys[method]);
    return { calls: common.count, stack, a: a.step(), b: b.step() };
  } finally {
    await left.return(undefined);
    await right.return(undefined);
  }
}
