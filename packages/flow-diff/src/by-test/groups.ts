import type { Difference } from "../index.js";
import type { TestDifference } from "./index.js";

/** Tests that differ in the same way. */
export interface Group {
  tests: { name: string; change: string }[];
  /** For each difference other than the status, how it is in each of the tests. */
  alike: TestDifference[][];
}

/** One fault often changes many tests, which come to it through calls of their own. */
export function groupTests(differences: TestDifference[]): Group[] {
  const tests: { name: string; change: string; own: TestDifference[] }[] = [];
  for (const difference of differences) {
    const { test: name, type } = difference;
    const change = type === "status" ? `: ${difference.a} -> ${difference.b}` : "";
    if (change || name !== tests.at(-1)?.name) tests.push({ name, change, own: [] });
    if (!change) tests[tests.length - 1].own.push(difference);
  }
  const groups = new Map<string, Group>();
  for (const { name, change, own } of tests) {
    const way = JSON.stringify(own.map(wayOf));
    const group = groups.get(way) ?? { tests: [], alike: own.map(() => []) };
    groups.set(way, group);
    group.tests.push({ name, change });
    for (const [index, difference] of own.entries()) group.alike[index].push(difference);
  }
  return [...groups.values()];
}

/** If any test's status changed, the differences of those tests alone, and a line about the others. */
export function statusChanges(differences: Difference[]): {
  shown: Difference[];
  summary?: string;
} {
  const testsOf = (some: Difference[]): Set<string> =>
    new Set(some.flatMap((each) => ("test" in each ? each.test : [])));
  const changed = testsOf(differences.filter(({ type }) => type === "status"));
  const isShown = (each: Difference): boolean => "test" in each && changed.has(each.test);
  const rest = differences.filter((each) => !isShown(each));
  if (changed.size === 0 || rest.length === 0) return { shown: differences };
  const kept = testsOf(rest.filter(({ type }) => type !== "unpaired")).size;
  const unpaired = testsOf(rest.filter(({ type }) => type === "unpaired")).size;
  const parts = [
    kept > 0 && `${kept} ${kept === 1 ? "test differs" : "tests differ"} with no change of status`,
    unpaired > 0 && `${unpaired} ${unpaired === 1 ? "test is" : "tests are"} on one side only`,
  ].filter(Boolean);
  return {
    shown: differences.filter(isShown),
    summary: `${parts.join(", and ")}; --all shows ${kept + unpaired === 1 ? "it" : "them"}`,
  };
}

function wayOf(difference: TestDifference): unknown {
  if (difference.type !== "parted") return { ...difference, test: undefined };
  const { stack, after, a, b } = difference;
  // Where neither side makes a call, only the call that has just ended says what happened.
  const cause = a.e === "enter" || b.e === "enter" ? undefined : (after ?? stack.at(-1));
  // An outermost call is most often the test's own method.
  return [stack.length > 1 ? stack.at(-1) : stack.length, cause, a, b];
}
