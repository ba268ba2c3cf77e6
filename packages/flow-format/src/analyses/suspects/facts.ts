import { isGenerated } from "../../files/methods/generated.js";
import { isNamed, isWait, RESUME_SUFFIX } from "../../files/methods/keys.js";
import type { Lines } from "../../files/methods/lines.js";
import { isTestCode, type TestPlaces } from "../../files/methods/test-code.js";
import { NONE, type Step, type TestRun, type TestSteps } from "./test-steps.js";

/** In place of a callee. Each test has callbacks of its own, so which one is called tells nothing. */
export const TEST_CODE = -2;

/** Simplest first. */
export const FACT_KINDS = ["reach", "throw", "call", "order"] as const;

/** Something that a test may have made a method do. Of its step, only what its kind names counts. */
export interface Fact extends Step {
  kind: (typeof FACT_KINDS)[number];
  /** The key of the method, or of the function whose `@resume` it is. */
  suspect: string;
  isResumed: boolean;
  /** How many of the tests have it. */
  failed: number;
  passed: number;
  /** The last test that was counted. */
  counted: TestRun | undefined;
}

/** Turns steps into facts about the methods that can be suspects. */
export class Facts {
  private readonly byName = new Map<string, Fact>();
  private readonly byStep: (Fact[] | undefined)[] = [];
  private readonly suspects: (string | undefined)[];
  private readonly isOfTests: boolean[];

  constructor(
    private readonly steps: TestSteps,
    lines: Lines,
    places: TestPlaces,
  ) {
    const functions = steps.keys.map((key) =>
      key.endsWith(RESUME_SUFFIX) && !isNamed(key) ? key.slice(0, -RESUME_SUFFIX.length) : key,
    );
    const sources = functions.map((key, method) => lines.get(key) ?? lines.get(steps.keys[method]));
    this.isOfTests = functions.map((key, method) => isTestCode(key, sources[method], places));
    this.suspects = functions.map((key, method) =>
      this.isOfTests[method] || isNamed(key) || isWait(key) || isGenerated(key, sources[method])
        ? undefined
        : key,
    );
  }

  all(): Iterable<Fact> {
    return this.byName.values();
  }

  /** Adds a test to the count of each of its facts. */
  count(run: TestRun, as: "failed" | "passed"): void {
    for (const step of run.steps) {
      for (const fact of this.of(step)) {
        if (fact.counted !== run) fact[as]++;
        fact.counted = run;
      }
    }
  }

  of(step: number): Fact[] {
    this.byStep[step] ??= this.derive(this.steps.step(step));
    return this.byStep[step];
  }

  private derive(step: Step): Fact[] {
    const { method, threw } = step;
    const [previous, callee] = [step.previous, step.callee].map((each) =>
      this.isOfTests[each] ? TEST_CODE : each,
    );
    const facts: Fact[] = [];
    const add = (kind: Fact["kind"], of: number, detail: string): void => {
      const suspect = this.suspects[of];
      if (suspect === undefined) return;
      const name = `${kind} ${detail}`;
      const fact = this.byName.get(name) ?? {
        kind,
        suspect,
        isResumed: suspect !== this.steps.keys[of],
        method: of,
        previous,
        callee,
        threw: threw ?? "",
        failed: 0,
        passed: 0,
        counted: undefined,
      };
      this.byName.set(name, fact);
      facts.push(fact);
    };
    if (threw !== undefined) add("throw", method, `${method} ${threw}`);
    else add("order", method, `${method} ${previous} ${callee}`);
    if (callee === NONE) return facts;
    add("call", method, `${method} ${callee}`);
    add("reach", callee, this.suspects[callee] ?? "");
    return facts;
  }
}

/** Ochiai's measure: 1 if just the `failed` of `failures` tests have a fact, and less for each that differs. */
export function ochiai(failed: number, failures: number, passed: number): number {
  return failed / Math.sqrt(failures * (failed + passed));
}
