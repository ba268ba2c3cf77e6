import { createHiddenField } from "../patch/hidden-field.js";
import { OVERLAP } from "../probe/marks.js";
import { type AsyncContext, createAsyncContext } from "./async-context.js";

export type Status = "passed" | "failed" | "skipped";

/** One run of a test, or the thread that runs them. */
export interface Run {
  readonly number: number;
  readonly parent: Run | undefined;
  readonly isConcurrent: boolean;
  isOver: boolean;
  /** The runs that are going on inside it. */
  readonly children: Run[];
}

/** What becomes of the tests of a thread. */
export interface TestMarks {
  /** Returns the test's number. */
  begin(name: string): number;
  end(number: number, status: Status): void;
  /** The thread's only test is now this one, or none for 0, or {@link OVERLAP}. */
  running(number: number): void;
  /** The next call may be another test's. */
  changed(): void;
  /** The name that a file has in keys. */
  moduleName(path: string): string;
}

const newRun = (number: number, parent: Run | undefined, isConcurrent: boolean): Run => ({
  number,
  parent,
  isConcurrent,
  isOver: false,
  children: [],
});

/** The tests that are running on this thread. */
export class Tests {
  readonly context: AsyncContext<Run>;
  /** The latest run of each of the runner's own test objects. */
  readonly runs = createHiddenField<Run>();
  private readonly root = newRun(0, undefined, false);
  private concurrent = 0;
  private file = { path: "", name: "" };

  constructor(private readonly marks: TestMarks) {
    this.context = createAsyncContext(marks.changed);
  }

  /** The number of the test whose calls are made now, or 0, or {@link OVERLAP}. */
  owner(): number {
    const run = this.concurrent > 0 ? this.context.current() : undefined;
    return innermost(run && !run.isOver ? run : this.root);
  }

  /** `titles` are its suites' and its own. Async context is followed while a concurrent test runs. */
  begin(path: string | undefined, titles: string, isConcurrent = false, parent?: Run): Run {
    if (path && path !== this.file.path) this.file = { path, name: this.marks.moduleName(path) };
    const number = this.marks.begin(path ? joinTitles(this.file.name, titles) : titles);
    return this.add(newRun(number, parent && !parent.isOver ? parent : this.root, isConcurrent));
  }

  /** Stands for tests that run where the runner does not tell of them. */
  beginUnknown(): Run {
    return this.add(newRun(OVERLAP, this.root, false));
  }

  /** Makes what the running callback goes on to do, and all that it causes, this test's. */
  enter(run: Run): void {
    if (this.concurrent > 0) this.context.enter(run);
  }

  end(run: Run, status: Status): void {
    if (run.isOver) return;
    run.isOver = true;
    const siblings = run.parent?.children ?? [];
    for (let i = 0; i < siblings.length; i++) {
      if (siblings[i] === run) siblings[i] = siblings[siblings.length - 1];
    }
    siblings.length--;
    if (run.isConcurrent && --this.concurrent === 0) this.context.stop();
    if (run.number !== OVERLAP) this.marks.end(run.number, status);
    this.marks.running(innermost(this.root));
  }

  /** For a test that fails after it has ended. Its last end counts. */
  failLate(run: Run): void {
    if (run.isOver) this.marks.end(run.number, "failed");
  }

  private add(run: Run): Run {
    const siblings = run.parent?.children ?? [];
    siblings[siblings.length] = run;
    if (run.isConcurrent && this.concurrent++ === 0) this.context.start();
    this.marks.running(innermost(this.root));
    return run;
  }
}

export const joinTitles = (outer: string, inner: string): string => `${outer} > ${inner}`;

/** A subtest also has what its parent does meanwhile, such as a server that the parent started. */
function innermost({ number, children }: Run): number {
  if (children.length === 0) return number;
  return children.length === 1 ? innermost(children[0]) : OVERLAP;
}
