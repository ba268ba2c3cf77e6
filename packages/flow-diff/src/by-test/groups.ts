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

function wayOf(difference: TestDifference): unknown {
  if (difference.type !== "parted") return { ...difference, test: undefined };
  const { stack, after, a, b } = difference;
  // Where neither side makes a call, only the call that has just ended says what happened.
  const cause = a.e === "enter" || b.e === "enter" ? undefined : (after ?? stack.at(-1));
  // An outermost call is most often the test's own method.
  return [stack.length > 1 ? stack.at(-1) : stack.length, cause, a, b];
}
