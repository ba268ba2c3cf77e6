import threads from "node:worker_threads";
import { State } from "../../shared/memory.js";
import { OVERLAP } from "../probe/marks.js";

const KEY = "flow-agent tests";

const { getEnvironmentData, setEnvironmentData } = threads;
const { add, load, store } = Atomics;
const { Int32Array: Ints, SharedArrayBuffer: Memory } = globalThis;

/**
 * A tally counts the running tests in its low 9 bits and adds their numbers above, so that one atomic
 * step changes both: test 7 alone is 7 * 512 + 1. A number that would not fit counts as an overlap.
 */
const NUMBER_UNIT = 2 ** 9;
const MAX_NUMBER = 2 ** 22 - 1;

type Tally = Int32Array<SharedArrayBuffer>;

const newTally = (): Tally => new Ints(new Memory(4));

/** What a worker inherits. */
interface Tallies {
  /** Counts the changes to all tallies. */
  changes: Int32Array<SharedArrayBuffer>;
  process: Tally;
  /** That of the nearest thread above it that runs tests, or else the process's. */
  followed: Tally;
  /** The main thread's state. */
  main: Int32Array<SharedArrayBuffer>;
}

/** Tells the threads that run no tests which test is running. */
export class TestThreads {
  private readonly tallies: Tallies;
  private own: Tally | undefined;
  /** What this thread has added to the process's tally. */
  private share = 0;

  constructor(private readonly state: Int32Array<SharedArrayBuffer>) {
    const process = newTally();
    this.tallies = (getEnvironmentData(KEY) as Tallies | undefined) ?? {
      changes: newTally(),
      process,
      followed: process,
      main: state,
    };
    setEnvironmentData(KEY, this.tallies as object);
  }

  /** The workers that this thread starts from now on follow its tests alone. */
  lead(): void {
    this.own = newTally();
    this.state[State.limit] = 0;
    setEnvironmentData(KEY, { ...this.tallies, followed: this.own } as object);
  }

  /** `test` is this thread's only test, or 0, or {@link OVERLAP}. */
  publish(test: number): void {
    const share = test === OVERLAP || test > MAX_NUMBER ? 2 : test && test * NUMBER_UNIT + 1;
    if (this.own) store(this.own, 0, share);
    add(this.tallies.process, 0, share - this.share);
    this.share = share;
    add(this.tallies.changes, 0, 1);
    store(this.tallies.main, State.limit, 0);
  }

  /** Wraps a worker's `enter`, which must look for a change itself, since not every thread knows every worker. */
  watching(enter: (code: number) => number): (code: number) => number {
    const { state } = this;
    const { changes } = this.tallies;
    const seen = new Ints(1);
    return (code) => {
      if (changes[0] !== seen[0]) {
        seen[0] = changes[0];
        state[State.limit] = 0;
      }
      return enter(code);
    };
  }

  /** The only test of the threads that this one follows, or 0, or {@link OVERLAP}. */
  current(): number {
    const sum = load(this.tallies.followed, 0);
    return (sum & (NUMBER_UNIT - 1)) > 1 ? OVERLAP : (sum / NUMBER_UNIT) | 0;
  }
}
