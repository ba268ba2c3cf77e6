import { type ComparedThread, readThread } from "./compared-thread.js";
import type { Tally } from "./counts.js";
import { Cursor } from "./cursor.js";
import type { Identities } from "./identities.js";
import { pairThreads } from "./pairing.js";
import { findPartings, type Parting, type PartingRules } from "./parting.js";

/** With more pairs than this, it is quicker to count both sides anew than to tally each pair. */
const MANY_PAIRS = 1000;

export interface ThreadName {
  label: string;
  name?: string | undefined;
}

export type ThreadDifference =
  | ({ type: "parted"; threadA: ThreadName; threadB: ThreadName } & Parting)
  | { type: "unpaired"; side: "a" | "b"; thread: ThreadName };

/** Pairs the threads of two sides, and finds where each pair parts. */
export async function compareThreads(
  [a, b]: ComparedThread[][],
  methods: Identities[],
  rules: PartingRules,
  tally: Tally,
): Promise<ThreadDifference[]> {
  const { pairs, onlyA, onlyB } = await pairThreads(a, b);
  // These calls are never read side by side.
  if (rules.all || onlyA.length + onlyB.length > 0) tally.counts = undefined;
  if (pairs.length > MANY_PAIRS) tally.counts = undefined;
  const named = ({ label, name }: ComparedThread): ThreadName => ({ label, name });
  const differences: ThreadDifference[] = [];
  for (const pair of pairs) {
    if (!tally.counts && pair[0].calls === pair[1].calls) continue;
    const [left, right] = pair.map((thread, side) => new Cursor(readThread(thread), methods[side]));
    const [threadA, threadB] = pair.map(named);
    for (const parting of await findPartings(left, right, rules, tally)) {
      differences.push({ type: "parted", threadA, threadB, ...parting });
    }
  }
  return differences.concat(
    onlyA.map((thread) => ({ type: "unpaired", side: "a", thread: named(thread) })),
    onlyB.map((thread) => ({ type: "unpaired", side: "b", thread: named(thread) })),
  );
}
