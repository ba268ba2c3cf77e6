import { withRoom } from "flow-format";
import type { Cursor, Step } from "./cursor.js";
import { realign } from "./realign.js";

/** A place where two threads differ. */
export interface Parting {
  /** How many calls they have in common before it. */
  calls: number;
  /** The keys of the calls that are open there, outermost first. */
  stack: string[];
  a: Step;
  b: Step;
  /** How often they part in this method and in this way, if more than once. */
  times?: number;
}

export interface PartingRules {
  /** Whether to go on after the first. */
  all: boolean;
  /** Whether both sides know their throws, so that a throw differs from a return. */
  throws: boolean;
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
        const exits = -Math.max(x, y);
        this.depth -= exits;
        a.takeExits(exits);
        b.takeExits(exits);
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

/** Reads two threads side by side, and gives the places where they differ. */
export async function findPartings(
  a: Cursor,
  b: Cursor,
  { all, throws }: PartingRules,
): Promise<Parting[]> {
  const common = new CommonCalls();
  const found = new Map<string, Parting>();
  try {
    for (let lastOutermost = -1; await findNext(a, b, common, throws); ) {
      // Twice in a row, the outermost calls have nothing in common.
      if (common.depth === 0 && common.count === lastOutermost) break;
      if (common.depth === 0) lastOutermost = common.count;
      const stack = Array.from(common.stack.subarray(0, common.depth), (each) =>
        a.methods.keyOf(each),
      );
      const parting: Parting = { calls: common.count, stack, a: a.step(), b: b.step() };
      const way = JSON.stringify([stack.at(-1), parting.a, parting.b]);
      const earlier = found.get(way);
      if (earlier) earlier.times = (earlier.times ?? 1) + 1;
      else found.set(way, parting);
      if (!all || parting.a.e === "end" || parting.b.e === "end") break;
      if (common.depth === 0) await realign(a, b);
      else for (const side of [a, b]) await side.leave();
      common.depth = Math.max(0, common.depth - 1);
    }
    return [...found.values()];
  } finally {
    await a.close();
    await b.close();
  }
}

/** Moves both cursors on as far as they agree. False if that is to the end. */
async function findNext(
  a: Cursor,
  b: Cursor,
  common: CommonCalls,
  throws: boolean,
): Promise<boolean> {
  for (;;) {
    const [moreA, moreB] = [await a.fill(), await b.fill()];
    if (!moreA || !moreB) return moreA || moreB;
    if ((throws && !endAlike(a, b)) || !common.follow(a, b)) return true;
  }
}

/** A throw of a class that is not known may be any. */
function endAlike({ threw: x }: Cursor, { threw: y }: Cursor): boolean {
  return x === y || (x !== undefined && y !== undefined && (x === true || y === true));
}
