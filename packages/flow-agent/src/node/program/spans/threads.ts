import threads from "node:worker_threads";
import { State } from "../../shared/memory.js";
import { OVERLAP } from "../probe/marks.js";

const KEY = "flow-agent tests";

const { getEnvironmentData, setEnvironmentData } = threads;
const { add, load, store } = Atomics;
const { Int32Array: Ints, SharedArrayBuffer: Memory } = globalThis;

/**
 * A tally is one sum, so that one atomic step changes it. Each running test adds 1, and its number
 * times this. A number that would not fit counts as an overlap.
 */
const NUMBER = 2 ** 9;
const MAX_NUMBER = 2 ** 22 - 1;

type Tally = Int32Array<SharedArrayBuffer>;

const newTally = (): Tally => new Ints(new Memory(4));

/** What a worker inherits. */
interface Board {
  /** Counts the changes to all tallies. */
  changes: Int32Array<SharedArrayBuffer>;
  process: Tally;
  /** That of the nearest thread above it that runs tests, or else the process's. */
  followed: Tally;
  /** The main thread's state. */
  main: Int32Array<SharedArrayBuffer>;
}

/** Tells the threads that run no tests which test is running. */
export class Threads {
  private readonly board: Board;
  private own: Tally | undefined;
  private share = 0;

  constructor(private readonly state: Int32Array<SharedArrayBuffer>) {
    const process = newTally();
    this.board = (getEnvironmentData(KEY) as Board | undefined) ?? {
      changes: newTally(),
      process,
      followed: process,
      main: state,
    };
    setEnvironmentData(KEY, this.board as object);
  }

  /** The workers that this thread starts from now on follow its tests alone. */
  lead(): void {
    this.own = newTally();
    this.state[State.limit] = 0;
    setEnvironmentData(KEY, { ...this.board, followed: this.own } as object);
  }

  /** `test` is this thread's only test, or 0, or {@link OVERLAP}. */
  publish(test: number): void {
    const share = test === OVERLAP || test > MAX_NUMBER ? 2 : test && test * NUMBER + 1;
    if (this.own) store(this.own, 0, share);
    add(this.board.process, 0, share - this.share);
    this.share = share;
    add(this.board.changes, 0, 1);
    store(this.board.main, State.limit, 0);
  }

  /** A worker's entry. It looks for a change itself, since not every thread knows every worker. */
  watching(enter: (code: number) => number): (code: number) => number {
    const { state } = this;
    const { changes } = this.board;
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
  owner(): number {
    const sum = load(this.board.followed, 0);
    return (sum & (NUMBER - 1)) > 1 ? OVERLAP : (sum / NUMBER) | 0;
  }
}
