import type { Cursor } from "./cursor.js";

/** How many outermost calls to look at, in turn, until most of them are found on both sides. */
const WINDOWS = [8, 64, 512];
const MAX_EVENTS = 1 << 20;

interface Call {
  method: number;
  /** Of the methods called under it. */
  hash: number;
}

/**
 * Outermost calls, which in Node are all callbacks, have no caller to meet again in. This passes over
 * those that one side lacks. If the sides are not seen to meet, it passes over one call of each.
 */
export async function realign(a: Cursor, b: Cursor): Promise<void> {
  let skips = [1, 1];
  for (const window of WINDOWS) {
    const { score, first } = align(await callsAhead(a, window), await callsAhead(b, window));
    skips = first ?? skips;
    if (score >= window) break;
  }
  for (const [index, side] of [a, b].entries()) {
    for (let left = skips[index]; left > 0 && (await side.fill()); left--) {
      side.at++;
      await side.leave();
    }
  }
}

async function callsAhead(cursor: Cursor, count: number): Promise<Call[]> {
  const calls: Call[] = [];
  let depth = 0;
  for await (const { events, numbers } of cursor.ahead(MAX_EVENTS)) {
    for (const event of events) {
      if (event >= 0 && depth === 0) {
        if (calls.length === count) return calls;
        calls.push({ method: numbers.get(event), hash: 0 });
      } else if (event >= 0) {
        const call = calls[calls.length - 1];
        call.hash = Math.imul(call.hash + 1, 0x9e3779b1) ^ numbers.get(event);
      }
      depth += event < 0 ? event : 1;
    }
  }
  return calls;
}

/** The best common subsequence, where one method counts 1 and an equal call 2, and its first pair. */
function align(a: Call[], b: Call[]): { score: number; first: number[] | undefined } {
  const width = b.length + 1;
  const best = new Int32Array((a.length + 1) * width);
  const paired = (i: number, j: number): number =>
    a[i].method === b[j].method
      ? best[(i + 1) * width + j + 1] + (a[i].hash === b[j].hash ? 2 : 1)
      : 0;
  let first: number[] | undefined;
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      const at = i * width + j;
      best[at] = Math.max(paired(i, j), best[at + 1], best[at + width]);
    }
  }
  for (let i = 0, j = 0; !first && best[0] > 0; ) {
    if (paired(i, j) === best[0]) first = [i, j];
    else if (best[(i + 1) * width + j] === best[0]) i++;
    else j++;
  }
  return { score: best[0], first };
}
