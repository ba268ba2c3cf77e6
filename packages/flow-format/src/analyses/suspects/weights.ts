import type { Span } from "../../events/marks/mark.js";
import { parseKey } from "../../files/methods/keys.js";
import { FACT_KINDS, type Fact, type Facts, ochiai } from "./facts.js";
import type { TestRun } from "./test-steps.js";

// The model's three weights, fitted to the faults in docs/benchmarks.md and rounded. A method weighs
// fit ** FIT * exp(NAMED * named + LATE * late), where each of the three runs from 0 to 1.

/** A faulty method does something in the failed tests that it seldom does in the others. */
const FIT = 2;
/** A test is named for what it tries. `named` is the share of the method's words that are in that name. */
const NAMED = 3;
/** A test stops at its first wrong result. `late` is how far into the test the method last ran. */
const LATE = 2;

export interface Failure {
  span: Span;
  words: Set<string>;
  /** How late in the test each fact last held, from 0 to 1. */
  facts: Map<Fact, number>;
}

/** A method's best fact for one group of failures, and its share of the suspicion. */
export interface Finding {
  fact: Fact;
  share: number;
}

export function failureOf({ span, lastAt, length }: TestRun, facts: Facts): Failure {
  const lateness = new Map<Fact, number>();
  for (const [step, at] of lastAt ?? []) {
    for (const fact of facts.of(step))
      lateness.set(fact, Math.max(lateness.get(fact) ?? 0, at / length));
  }
  // Without the file or class, which says little about one method.
  return { span, words: wordsOf(span.name.replace(/^[^#>]*[#>]/, "")), facts: lateness };
}

/** Shares out the suspicion for one group, by method. The other groups' failures count neither way. */
export function weigh(group: readonly Failure[]): Map<string, Finding> {
  const counts = new Map<Fact, number>();
  const late = new Map<string, number>();
  for (const { facts } of group) {
    const latest = new Map<string, number>();
    for (const [fact, at] of facts) {
      counts.set(fact, (counts.get(fact) ?? 0) + 1);
      latest.set(fact.suspect, Math.max(latest.get(fact.suspect) ?? 0, at));
    }
    for (const [name, at] of latest) late.set(name, (late.get(name) ?? 0) + at / group.length);
  }
  const weights = [...bestFacts(counts, group.length)].map(([name, { fact, fit }]) => ({
    name,
    fact,
    weight: fit ** FIT * Math.exp(NAMED * named(name, group) + LATE * (late.get(name) ?? 0)),
  }));
  const sum = weights.reduce((total, { weight }) => total + weight, 0);
  return new Map(weights.map(({ name, fact, weight }) => [name, { fact, share: weight / sum }]));
}

/** For each method, the simplest of its facts that best fit the failures. */
function bestFacts(counts: Map<Fact, number>, failures: number) {
  const best = new Map<string, { fact: Fact; fit: number }>();
  for (const [fact, count] of counts) {
    const fit = ochiai(count, failures, fact.passed);
    const known = best.get(fact.suspect);
    const isSimpler = known && FACT_KINDS.indexOf(fact.kind) < FACT_KINDS.indexOf(known.fact.kind);
    if (!known || fit > known.fit || (fit === known.fit && isSimpler))
      best.set(fact.suspect, { fact, fit });
  }
  return best;
}

function named(key: string, group: readonly Failure[]): number {
  const words = [...wordsOf(parseKey(key).method.replaceAll("<anonymous>", ""))];
  const shared = group.flatMap((failure) => words.filter((word) => failure.words.has(word)));
  return shared.length / (group.length * words.length || 1);
}

/** `quotedValues` and `quoting a value` both give `quot` and `valu`. */
function wordsOf(text: string): Set<string> {
  const words = text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? [];
  return new Set(
    words
      .filter(({ length }) => length > 2)
      .map((word) => word.toLowerCase().replace(/(?<=..)(?:ing|ed|es|s|e)$/, "")),
  );
}
