import { type Filter, FlowError, type Input, Lines, type ReadOptions } from "flow-format";
import { isNarrowing, nameOfInput, Patterns, withIdsRead, withOwn } from "flow-format/internal";
import { compareTests, type TestDifference } from "./by-test/index.js";
import { pickedTests } from "./by-test/picked.js";
import { withStacks } from "./compared-thread.js";
import { type CountChange, compareCounts, countsOf, Tally } from "./counts.js";
import { Identities } from "./identities.js";
import { SideLinks } from "./links.js";
import { hasThrown, isOnDisk, onDisk, type Side } from "./side.js";
import { compareThreads, type ThreadDifference } from "./threads.js";
import { withTrees } from "./trees.js";

export type { Step } from "./cursor.js";
export type { Parting } from "./parting.js";
export type { ThreadName } from "./threads.js";

export interface DiffOptions extends ReadOptions {
  /** Compare only how often each method was called, in all threads together. */
  counts?: boolean | undefined;
  /** Pair tests by their names, in place of threads. */
  by?: "thread" | "test" | undefined;
  /** After a parting, go on when both sides have left the enclosing call. */
  all?: boolean | undefined;
  /** Are filled with where each side's methods are. */
  linesOfSides?: [Lines, Lines] | undefined;
  /** @internal The test or request that each side is narrowed to. */
  idsOfSides?: string[] | undefined;
}

export type Difference = ThreadDifference | CountChange | TestDifference;

/** How two recordings differ, by name: threads first, then methods. Empty if they do not. */
export async function diff(a: Input, b: Input, options: DiffOptions = {}): Promise<Difference[]> {
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) options.warn?.(message);
    warned.add(message);
  };
  const patterns = new Patterns(options.filter);
  const differences = await compare(
    a,
    b,
    withOwn(withIdsRead(options), {
      warn,
      patterns,
      marks: ["throws"],
      needs: options.by === "test" ? ["tests"] : [],
    }),
  );
  patterns.report(warn);
  if (patterns.picksNothing) {
    throw new FlowError("no call is left on either side, so nothing was compared");
  }
  return differences;
}

async function compare(a: Input, b: Input, options: DiffOptions): Promise<Difference[]> {
  const { linesOfSides: lines = [new Lines(), new Lines()] } = options;
  const followed = lines.map((each) => each.followEdits());
  const links = new SideLinks([a, b], options);
  const { status, id, slowest, ...others } = options.filter ?? {};
  // Test by test, these pick pairs, and so must leave the calls of both sides.
  const picksPairs = options.by === "test" && isNarrowing({ status, id, slowest });
  const filterOf = (side: number): Filter | undefined => {
    const own = options.idsOfSides?.[side];
    if (own !== undefined) return { ...options.filter, id: [own] };
    return picksPairs ? others : options.filter;
  };
  const readingOf = async (side: number): Promise<ReadOptions & { lines: Lines }> => ({
    ...options,
    ...(await links.optionsOf(side)),
    lines: followed[side],
    filter: filterOf(side),
  });
  if (options.counts && options.by !== "test") {
    const counts = [await countsOf(a, await readingOf(0)), await countsOf(b, await readingOf(1))];
    return compareCounts(counts, Identities.forSides(...lines));
  }
  // A side's copy numbers its spans anew.
  const stream = isNarrowing({ id, slowest }) ? [a, b].find((each) => !isOnDisk(each)) : undefined;
  if (stream !== undefined) {
    throw new FlowError(
      `${nameOfInput(stream)}: --id and --slowest need a recording here; give them to the flow-cat that reads it`,
    );
  }
  return onDisk(a, await readingOf(0), async (first) =>
    onDisk(b, await readingOf(1), (second) =>
      compareSides([first, second], Identities.forSides(...lines), options, picksPairs),
    ),
  );
}

async function compareSides(
  sides: Side[],
  methods: Identities[],
  { all = false, counts: onlyCounts = false, by, patterns, warn, filter = {} }: DiffOptions,
  picksPairs: boolean,
): Promise<Difference[]> {
  const throws = sides.every(({ selection }) => selection.extras.has("throws"));
  // A side with no extras at all is an older or a bare recording, of which no throws are expected.
  const isUneven = !throws && sides.every(({ selection }) => !selection.extras.isEmpty);
  if (isUneven && !onlyCounts && ((await hasThrown(sides[0])) || (await hasThrown(sides[1])))) {
    warn?.("throws are not compared: one side was recorded without them, or piped with none");
  }
  if (by === "test") {
    const rules = { all, throws, after: true, counts: onlyCounts };
    const picked = picksPairs ? await pickedTests(sides, filter) : undefined;
    return compareTests(sides, methods, rules, (test) => patterns?.wantsTest(test) ?? true, picked);
  }
  const tally = new Tally();
  const withThreads = sides[0].options.sync ? withStacks : withTrees;
  const threads = await withThreads(sides, methods, (compared) =>
    compareThreads(compared, methods, { all, throws }, tally),
  );
  if (threads.length === 0) return [];
  const counts = tally.counts ?? [];
  for (const { path, options } of tally.counts ? [] : sides)
    counts.push(await countsOf(path, options));
  return [...threads, ...compareCounts(counts, methods)];
}
