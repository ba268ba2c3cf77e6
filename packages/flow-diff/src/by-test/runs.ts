import type { Span } from "flow-format";
import type { Identities } from "../identities.js";
import type { Side } from "../side.js";
import { splitByTest, type TestVisitor } from "./split.js";

/** One run of a test, with a hash of its calls on its own thread, and one of those on all others. */
export interface Run {
  test: Span;
  hashes: [own: number, others: number];
}

export interface HashRules {
  /** Whether a throw differs from a return. */
  throws: boolean;
  /** Whether only the number of each method's calls matters. */
  counts: boolean;
}

/** Sums of hashes stay below this, where doubles are exact. */
const MODULUS = 2 ** 52;

/** A side's tests, in the order that they began. */
export async function runsOf(side: Side, methods: Identities, rules: HashRules): Promise<Run[]> {
  const runs = new Map<string, Run>();
  const runOf = (test: Span): Run => {
    const run = runs.get(test.id) ?? { test, hashes: [0, 0] };
    runs.set(test.id, run);
    return run;
  };
  await splitByTest(
    side,
    methods,
    (test, _, isOwnThread) => new Hasher(runOf(test), isOwnThread, rules),
    (marks) => {
      for (const test of marks.spans("tests")) runOf(test);
    },
  );
  return [...runs.values()];
}

/** Which thread of a pool takes a task is chance, so other threads' outermost calls count in any order. */
class Hasher implements TestVisitor {
  private low = 0;
  private high = 0;
  private depth = 0;

  constructor(
    private readonly run: Run,
    private readonly isOwnThread: boolean,
    private readonly rules: HashRules,
  ) {}

  enter(method: number): void {
    this.mix(method + 1);
    this.depth++;
    if (this.rules.counts) this.end();
  }

  exit(threw: string | true | undefined): void {
    if (this.rules.counts) return;
    this.mix(-1);
    if (threw && this.rules.throws)
      for (const char of `${threw}`) this.mix(-2 - char.charCodeAt(0));
    if (--this.depth === 0 && !this.isOwnThread) this.end();
  }

  end(): void {
    const { hashes } = this.run;
    const index = this.isOwnThread || this.rules.counts ? 0 : 1;
    hashes[index] = (hashes[index] + (this.high >>> 12) * 2 ** 32 + (this.low >>> 0)) % MODULUS;
    this.low = 0;
    this.high = 0;
  }

  private mix(value: number): void {
    const low = Math.imul(this.low ^ value, 0x85ebca6b);
    const high = Math.imul(this.high + low, 0xc2b2ae35);
    this.low = (low ^ (low >>> 15)) + 1;
    this.high = high ^ (high >>> 13);
  }
}

/** Pairs runs by name. Among several of one name, equal ones go together, and the rest in order. */
export function pairRuns(a: Run[], b: Run[]): [Run | undefined, Run | undefined][] {
  const partners = new Map<Run, Run>();
  const unpaired = new Set(b);
  for (const traitOf of [
    ({ test, hashes }: Run) => [test.name, test.status, hashes],
    ({ test }: Run) => test.name,
    // A JVM test's display name may hold a random value.
    ({ test }: Run) => /^\S+#\S+(?= [^>])/.exec(test.name)?.[0] ?? test.name,
  ]) {
    const waiting = new Map<string, Run[]>();
    for (const run of [...unpaired].reverse()) {
      const trait = JSON.stringify(traitOf(run));
      if (!waiting.get(trait)?.push(run)) waiting.set(trait, [run]);
    }
    for (const run of a.filter((each) => !partners.has(each))) {
      const partner = waiting.get(JSON.stringify(traitOf(run)))?.pop();
      if (partner && unpaired.delete(partner)) partners.set(run, partner);
    }
  }
  return [
    ...a.map((run): [Run, Run | undefined] => [run, partners.get(run)]),
    ...[...unpaired].map((run): [undefined, Run] => [undefined, run]),
  ];
}
