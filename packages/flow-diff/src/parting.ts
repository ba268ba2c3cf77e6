import { CommonCalls } from "./common-calls.js";
import type { Tally } from "./counts.js";
import type { Cursor, Step } from "./cursor.js";
import { realign } from "./realign.js";

/** A place where two threads differ. */
export interface Parting {
  /** How many calls they have in common before it. */
  calls: number;
  /** The keys of the calls that are open there, outermost first. */
  stack: string[];
  /** Between tests: the key of the call that has just ended there, whose result may be the cause. */
  after?: string;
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
  /** Whether partings have `after`. */
  after?: boolean;
}

/** Reads two threads side by side, and gives the places where they differ. */
export async function findPartings(
  a: Cursor,
  b: Cursor,
  { all, throws, after }: PartingRules,
  tally?: Tally,
): Promise<Parting[]> {
  const common = new CommonCalls();
  const found = new Map<string, Parting>();
  try {
    for (let lastOutermost = -1; await findNext(a, b, common, throws); ) {
      // Twice in a row, the outermost calls have nothing in common.
      if (common.depth === 0 && common.count === lastOutermost) break;
      if (common.depth === 0) lastOutermost = common.count;
      const stack = Array.from(common.stack.subarray(0, common.depth), (each) =>
        a.methods.keyOf(a.numbers.get(each)),
      );
      const parting: Parting = { calls: common.count, stack, a: a.step(), b: b.step() };
      if (after && common.afterExit) {
        parting.after = a.methods.keyOf(a.numbers.get(common.stack[common.depth]));
      }
      const way = JSON.stringify([stack.at(-1), parting.a, parting.b]);
      const earlier = found.get(way);
      if (earlier) earlier.times = (earlier.times ?? 1) + 1;
      else found.set(way, parting);
      if (!all || parting.a.e === "end" || parting.b.e === "end") break;
      if (common.depth === 0) await realign(a, b);
      else for (const side of [a, b]) await side.leave();
      common.depth = Math.max(0, common.depth - 1);
    }
    await tally?.add(common, [a, b]);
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
