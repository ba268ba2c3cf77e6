import { withRoom } from "../../bytes/arrays.js";
import type { Events } from "../../bytes/binary/events.js";
import type { IdMap } from "../../bytes/id-map.js";
import type { Mark, Span } from "../../events/marks/mark.js";
import type { Thread } from "../../events/thread.js";
import { Methods, type Visitor } from "../../events/walk.js";
import { isNamed } from "../../files/methods/keys.js";
import { PairCounts } from "../pair-counts.js";
import { type OpenCalls, StepCache } from "./step-cache.js";

/** In place of a method: before a call's first callee, after its last, and above a test's outermost calls. */
export const NONE = -1;

/** The state of the calls that were open as a test began. */
const OUTSIDE = 0;

/** One thing that a call did. Methods are indexes of {@link TestSteps.keys}. */
export interface Step {
  method: number;
  /** Its callee before this step. */
  previous: number;
  /** What it called now, or NONE as it ended. */
  callee: number;
  /** It ended by a throw that did not come from a callee. Empty if the class is not known. */
  threw?: string;
}

export interface TestRun {
  span: Span;
  /** The steps that it took. One may be listed twice. */
  steps: number[];
  /** How many of them were left when the repeats were last taken out. */
  distinct: number;
  /** For a failed test: how many steps it took in all, and after how many it last took each. */
  length: number;
  lastAt: Map<number, number> | undefined;
}

/**
 * Notes which steps each test took: `walkAll(batches, steps.visitorFor)`. The call `a(b c)` has the steps
 * "a calls b first", "a calls c after b" and "a ends after c". The reading needs `tests`, and should have `throws`.
 */
export class TestSteps {
  private readonly methods = new Methods();
  private readonly thrown = new Methods();
  private readonly byId = new Map<string, TestRun>();

  /** A state is a method and its latest callee. */
  private readonly states = new PairCounts();
  /** A step is a state, and then a callee, NONE, or below that a class of `thrown`. */
  private readonly steps = new PairCounts();
  /** By state: the step by which it ends. */
  private endOf = new Int32Array(0);
  /** By step: the states of its caller and of its callee afterwards, and the clock when it was last taken. */
  private callerAfter = new Int32Array(0);
  private calleeAfter = new Int32Array(0);
  private takenAt = new Float64Array(0);

  private readonly cache = new StepCache();
  private cachedFor: IdMap | undefined;

  /** Counts the steps that are not passed over. A turn is a run of events of one test. */
  private clock = 1;
  private turn = { run: undefined as TestRun | undefined, start: 1, steps: [] as number[] };

  constructor() {
    this.stateOf(NONE, NONE);
  }

  get keys(): readonly string[] {
    return this.methods.keys;
  }

  readonly visitorFor = ({ names }: Thread): Visitor<never> => {
    const methods = this.methods.numbersOf(names);
    const calls: OpenCalls = { states: Int32Array.of(OUTSIDE), depth: 0 };
    let span: Span | null | undefined;
    let run: TestRun | undefined;
    let threw: Mark["threw"];
    /** What the latest event threw, which the next may pass on. */
    let passed: Mark["threw"];
    return {
      mark: (mark) => {
        threw = mark.threw;
        if (mark.context.test === span) return;
        span = mark.context.test;
        const next = span ? this.runOf(span) : undefined;
        if (next !== run) calls.states.fill(OUTSIDE, 0, calls.depth + 1);
        run = next;
      },
      visit: (events): undefined => {
        if (run !== this.turn.run) this.endTurn(run);
        passed = threw && this.noteThrow(calls, -events[0], threw, passed);
        threw = undefined;
        calls.states = withRoom(calls.states, calls.depth + events.length + 1);
        this.follow(events, methods, calls);
      },
    };
  };

  /** The tests that had events, once all are read. */
  runs(): TestRun[] {
    this.endTurn(undefined);
    return [...this.byId.values()].filter(({ steps }) => steps.length > 0);
  }

  step(number: number): Step {
    const [state, next] = [this.steps.first[number], this.steps.second[number]];
    const [method, previous] = [this.states.first[state], this.states.second[state]];
    if (next >= NONE) return { method, previous, callee: next };
    return { method, previous, callee: NONE, threw: this.thrown.keys[NONE - 1 - next] };
  }

  private follow(events: Events, methods: IdMap, calls: OpenCalls): void {
    const { cache } = this;
    const { states } = calls;
    // In a failed test every step is timed.
    const skips = !this.turn.run?.lastAt;
    if (methods !== this.cachedFor) cache.clear();
    this.cachedFor = methods;
    for (let at = 0; ; at++) {
      if (skips) at = cache.follow(events, at, calls);
      if (at === events.length) return;
      const event = events[at];
      if (event >= 0) {
        const state = states[calls.depth];
        const callee = methods.get(event);
        let step = this.steps.find(state, callee);
        if (step < 0) step = this.addCall(state, callee);
        states[calls.depth] = this.callerAfter[step];
        states[++calls.depth] = this.calleeAfter[step];
        if (skips) cache.remember(state, event, this.callerAfter[step], this.calleeAfter[step]);
        this.take(step);
        continue;
      }
      for (const floor = Math.max(calls.depth + event, 0); calls.depth > floor; calls.depth--) {
        if (skips) cache.remember(states[calls.depth]);
        this.take(this.endOf[states[calls.depth]]);
      }
    }
  }

  private take(step: number): void {
    if (this.takenAt[step] < this.turn.start) this.turn.steps.push(step);
    this.takenAt[step] = this.clock++;
  }

  /** Notes where a throw began, before its exits are followed. A named call's counts for its caller. */
  private noteThrow(
    { states, depth }: OpenCalls,
    exits: number,
    threw: string | true,
    passed: Mark["threw"],
  ): Mark["threw"] {
    if (passed === threw) return threw;
    for (let at = depth; at > Math.max(depth - exits, 0); at--) {
      if (isNamed(this.keys[this.states.first[states[at]]] ?? "")) continue;
      const thrown = this.thrown.add(threw === true ? "" : threw);
      this.take(this.stepOf(states[at], NONE - 1 - thrown));
      return threw;
    }
    return undefined;
  }

  private endTurn(next: TestRun | undefined): void {
    const { run, start, steps } = this.turn;
    this.turn = { run: next, start: this.clock, steps: [] };
    this.cache.clear();
    if (!run) return;
    for (const step of run.lastAt ? steps : [])
      run.lastAt?.set(step, run.length + this.takenAt[step] - start);
    run.length += this.clock - start;
    if (run.steps.length === 0) [run.steps, run.distinct] = [steps, steps.length];
    else for (const step of steps) run.steps.push(step);
    if (run.steps.length <= 2 * run.distinct) return;
    run.steps = [...new Set(run.steps)];
    run.distinct = run.steps.length;
  }

  private runOf(span: Span): TestRun {
    let run = this.byId.get(span.id);
    if (!run) {
      const lastAt = span.status === "failed" ? new Map<number, number>() : undefined;
      run = { span, steps: [], distinct: 0, length: 0, lastAt };
      this.byId.set(span.id, run);
    }
    return run;
  }

  private addCall(state: number, callee: number): number {
    const caller = state === OUTSIDE ? OUTSIDE : this.stateOf(this.states.first[state], callee);
    const entered = this.stateOf(callee, NONE);
    const step = this.stepOf(state, callee);
    this.callerAfter[step] = caller;
    this.calleeAfter[step] = entered;
    return step;
  }

  private stateOf(method: number, previous: number): number {
    const state = this.states.intern(method, previous);
    this.endOf = withRoom(this.endOf, state + 1);
    this.endOf[state] = this.stepOf(state, NONE);
    return state;
  }

  private stepOf(state: number, next: number): number {
    const step = this.steps.intern(state, next);
    this.callerAfter = withRoom(this.callerAfter, step + 1);
    this.calleeAfter = withRoom(this.calleeAfter, step + 1);
    this.takenAt = withRoom(this.takenAt, step + 1);
    return step;
  }
}
