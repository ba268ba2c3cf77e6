import { type Fact, ochiai } from "./facts.js";

/** A failure's rare facts are those that at most this share of the passed tests have, or else its rarest. */
const RARE = 0.03;

/**
 * Groups the failures that may have one cause, largest group first. The rare fact that best fits
 * several failures takes those, and so on with the rest. Each that is left stands alone.
 */
export function groupAlike<Failure extends { facts: ReadonlyMap<Fact, unknown> }>(
  failures: readonly Failure[],
  passed: number,
): Failure[][] {
  const holders = new Map<Fact, Set<Failure>>();
  for (const failure of failures) {
    const facts = [...failure.facts.keys()];
    const rarest = facts.reduce((least, fact) => Math.min(least, fact.passed), passed);
    for (const fact of facts) {
      if (fact.failed < 2 || fact.passed > Math.max(RARE * passed, rarest)) continue;
      holders.set(fact, (holders.get(fact) ?? new Set<Failure>()).add(failure));
    }
  }
  const left = new Set(failures);
  const groups: Failure[][] = [];
  for (;;) {
    let best = { fit: 0, group: new Set<Failure>() };
    for (const [fact, group] of holders) {
      const fit = ochiai(group.size, left.size, fact.passed);
      if (group.size < 2) holders.delete(fact);
      else if (fit > best.fit) best = { fit, group };
    }
    if (best.fit === 0) break;
    const group = [...best.group];
    groups.push(group);
    for (const failure of group) {
      left.delete(failure);
      for (const fact of failure.facts.keys()) holders.get(fact)?.delete(failure);
    }
  }
  return [...groups.sort((a, b) => b.length - a.length), ...[...left].map((failure) => [failure])];
}
