import { tmpdir } from "node:os";
import { join } from "node:path";
import { withScratch } from "flow-cli";
import { FlowError, type Span } from "flow-format";
import { compareText } from "flow-format/internal";
import { type CountChange, compareCounts } from "../counts.js";
import { Cursor } from "../cursor.js";
import type { Identities } from "../identities.js";
import { findPartings, type PartingRules } from "../parting.js";
import type { Side } from "../side.js";
import type { ThreadDifference } from "../threads.js";
import { type HashRules, pairRuns, type Run, runsOf } from "./runs.js";
import { Spool } from "./spool.js";

export type TestDifference = { test: string } & (
  | { type: "status"; a: string; b: string }
  | { type: "unpaired"; side: "a" | "b" }
  | Extract<ThreadDifference, { type: "parted" }>
  | CountChange
);

type Rules = PartingRules & HashRules;

const statusOf = ({ test }: Run): string => test.status ?? "unfinished";

/**
 * Compares tests of the same name: first those whose status changed. One pass over each side finds
 * which differ, and a second copies just those, to be read side by side. With `picked`, a pair
 * counts only if the ID of one of its runs is among its side's.
 */
export async function compareTests(
  sides: Side[],
  methods: Identities[],
  rules: Rules,
  isWanted: (test: string) => boolean,
  picked?: Set<string>[],
): Promise<TestDifference[]> {
  const all: Run[][] = [];
  for (const [index, side] of sides.entries()) all.push(await runsOf(side, methods[index], rules));
  if (all.every(({ length }) => length === 0))
    throw new FlowError("no test was found on either side, so nothing was compared");
  const runs = all.map((each) => each.filter(({ test }) => isWanted(test.name)));
  const differing: Run[][] = [];
  const unpaired: TestDifference[] = [];
  for (const [a, b] of pairRuns(runs[0], runs[1])) {
    if (picked && ![a, b].some((run, side) => run && picked[side].has(run.test.id))) continue;
    if (!a || !b)
      unpaired.push({ type: "unpaired", test: ((a ?? b) as Run).test.name, side: a ? "a" : "b" });
    else if (statusOf(a) !== statusOf(b) || `${a.hashes}` !== `${b.hashes}`) differing.push([a, b]);
  }
  if (differing.length === 0) return unpaired;
  const keptStatus = ([a, b]: Run[]): number => Number(statusOf(a) === statusOf(b));
  differing.sort(
    (x, y) => keptStatus(x) - keptStatus(y) || compareText(x[0].test.name, y[0].test.name),
  );

  return withScratch(join(tmpdir(), "flow-diff-"), async (scratch) => {
    const spools: Spool[] = [];
    try {
      for (const [index, side] of sides.entries()) {
        spools.push(new Spool(join(scratch, `${index}`)));
        const tests = new Set(differing.map((pair) => pair[index].test.id));
        await spools[index].fill(side, methods[index], tests);
      }
      const differences: TestDifference[] = [];
      for (const pair of differing) {
        for await (const difference of comparePair(pair, spools, methods, rules))
          differences.push(difference);
      }
      return differences.concat(unpaired);
    } finally {
      for (const spool of spools) spool.close();
    }
  });
}

async function* comparePair(
  pair: Run[],
  spools: Spool[],
  methods: Identities[],
  rules: Rules,
): AsyncGenerator<TestDifference> {
  const [a, b] = pair;
  const test = a.test.name;
  if (statusOf(a) !== statusOf(b)) yield { type: "status", test, a: statusOf(a), b: statusOf(b) };
  if (rules.counts) {
    const counts = [
      await countsIn(spools[0], a.test, methods[0]),
      await countsIn(spools[1], b.test, methods[1]),
    ];
    for (const change of compareCounts(counts, methods)) yield { ...change, test };
    return;
  }
  for (const [index, isOwnThread] of [true, false].entries()) {
    if (a.hashes[index] === b.hashes[index]) continue;
    const [left, right] = pair.map(
      (run, side) => new Cursor(spools[side].read(run.test, isOwnThread), methods[side]),
    );
    const [threadA, threadB] = pair.map((run, side) =>
      spools[side].threadOf(run.test, isOwnThread),
    );
    const either = threadA ?? threadB ?? { label: "" };
    for (const parting of await findPartings(left, right, rules)) {
      yield {
        type: "parted",
        test,
        threadA: threadA ?? either,
        threadB: threadB ?? either,
        ...parting,
      };
    }
  }
}

async function countsIn(
  spool: Spool,
  test: Span,
  methods: Identities,
): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const isOwnThread of [true, false]) {
    for await (const { events } of spool.read(test, isOwnThread)) {
      for (const method of events.filter((event) => event >= 0)) {
        const key = methods.keyOf(method);
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
  }
  return counts;
}
