import { withRoom } from "flow-format/internal";
import type { Cursor } from "./cursor.js";

/** An event's slot in the tables is its value plus this, so that short runs of exits have one too. */
const RUNS = 64;
const MAX_SLOT = 1 << 20;

/** The calls that two threads have in common. IDs are side A's. */
export class CommonCalls {
  stack = new Int32Array(0);
  depth = 0;
  count = 0;
  /** Whether the last event was an exit. The call that it ended is then just above the stack. */
  afterExit = false;

  /** By slot: the event of side B that was found equal, with its top bit flipped, so that 0 is none. */
  private equals = new Int32Array(2 * RUNS);
  /** By slot: how often it was passed. */
  private seen = new Float64Array(2 * RUNS);
  private readonly seenAbove = new Map<number, number>();

  /** Each method's ID, and its calls so far. */
  *counts(): Generator<[id: number, calls: number]> {
    const { seen } = this;
    for (let slot = RUNS; slot < seen.length; slot++)
      if (seen[slot]) yield [slot - RUNS, seen[slot]];
    yield* this.seenAbove;
  }

  /** Advances both cursors to the end of a batch, or returns false where they differ. */
  follow(a: Cursor, b: Cursor): boolean {
    this.stack = withRoom(this.stack, this.depth + a.events.length + 1);
    for (
      this.skipEqual(a, b);
      a.at < a.events.length && b.at < b.events.length;
      this.skipEqual(a, b)
    ) {
      const x = a.events[a.at];
      const y = b.events[b.at];
      if (x < 0 && y < 0) {
        // The two sides may split a run of exits differently.
        const exits = -Math.max(x, y);
        this.depth -= exits;
        this.afterExit = true;
        a.takeExits(exits);
        b.takeExits(exits);
        if (x === y && x >= -RUNS) this.learn(x, y);
      } else if (x >= 0 && y >= 0 && a.numbers.get(x) === b.numbers.get(y)) {
        this.stack[this.depth++] = x;
        this.count++;
        this.afterExit = false;
        a.at++;
        b.at++;
        if (x < MAX_SLOT) this.learn(x, y);
        else this.seenAbove.set(x, (this.seenAbove.get(x) ?? 0) + 1);
      } else return false;
    }
    return true;
  }

  private learn(x: number, y: number): void {
    this.equals = withRoom(this.equals, x + RUNS + 1);
    this.seen = withRoom(this.seen, this.equals.length);
    this.equals[x + RUNS] = y ^ (1 << 31);
    this.seen[x + RUNS]++;
  }

  /** The hot loop: passes pairs of events that were equal before. It counts them, to save two passes. */
  private skipEqual(a: Cursor, b: Cursor): void {
    const { stack, equals, seen } = this;
    const left = a.events.subarray(a.at);
    const right = b.events.subarray(b.at);
    const end = Math.min(left.length, right.length) | 0;
    const slots = equals.length | 0;
    let depth = this.depth | 0;
    let exitRuns = 0;
    let at = 0;
    // Two to a turn, since V8 looks up each of the five arrays again in every turn.
    for (; at < end - 1; at = (at + 2) | 0) {
      const x = left[at];
      const y = left[(at + 1) | 0];
      const slotX = (x + RUNS) | 0;
      const slotY = (y + RUNS) | 0;
      if (slotX >>> 0 >= slots || slotY >>> 0 >= slots) break;
      if ((equals[slotX] ^ right[at]) !== 1 << 31) break;
      if ((equals[slotY] ^ right[(at + 1) | 0]) !== 1 << 31) break;
      seen[slotX]++;
      seen[slotY]++;
      // An exit is stored too, above the top, where it does no harm.
      stack[depth] = x;
      depth = (depth + 1 + ((x >> 31) & (x - 1))) | 0;
      stack[depth] = y;
      depth = (depth + 1 + ((y >> 31) & (y - 1))) | 0;
      exitRuns = (exitRuns - (x >> 31) - (y >> 31)) | 0;
    }
    if (at > 0) this.afterExit = left[at - 1] < 0;
    a.at += at;
    b.at += at;
    this.depth = depth;
    this.count += at - exitRuns;
  }
}
