import { createHiddenField } from "../patch/hidden-field.js";
import { OVERLAP } from "../probe/marks.js";
import { type AsyncContext, createAsyncContext } from "./async-context.js";
import type { TrackerHost } from "./tracker.js";

export type Status = "passed" | "failed" | "skipped";

/** One run of a test. The runs of a thread form a tree, whose root has the number 0. */
export interface Run {
  readonly number: number;
  readonly parent: Run | undefined;
  readonly isConcurrent: boolean;
  isOver: boolean;
  /** The runs that are going on inside it. */
  readonly children: Run[];
}

const newRun = (number: number, parent: Run | undefined, isConcurrent: boolean): Run => ({
  number,
  parent,
  isConcurrent,
  isOver: false,
  children: [],
});

/** The tests that are running on this thread. */
export class TestRuns {
  readonly context: AsyncContext<Run>;
  /** The latest run of each of the runner's own test objects. */
  readonly runOf = createHiddenField<Run>();
  private readonly root = newRun(0, undefined, false);
  private concurrent = 0;
  private file = { path: "", name: "" };

  /** `running` is told the thread's only test after each change, or 0, or {@link OVERLAP}. */
  constructor(
    private readonly host: TrackerHost,
    private readonly running: (number: number) => void,
  ) {
    this.context = createAsyncContext(host.changed);
  }

  /** The number of the test whose calls are made now, or 0, or {@link OVERLAP}. */
  current(): number {
    const run = this.concurrent > 0 ? this.context.current() : undefined;
    return innermost(run && !run.isOver ? run : this.root);
  }

  /** `titles` are its suites' and its own. Async context is followed while a concurrent test runs. */
  begin(path: string | undefined, titles: string, isConcurrent = false, parent?: Run): Run {
    if (path && path !== this.file.path) this.file = { path, name: this.host.moduleName(path) };
    const number = this.host.begin(path ? joinTitles(this.file.name, titles) : titles);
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
    if (run.number !== OVERLAP) this.host.end(run.number, status);
    this.running(innermost(this.root));
  }

  /** For a hook that begins. The runner may have come to it from a `done()` in recorded code, which is not its cause. */
  beginHook(): void {
    this.host.leaveCause();
  }

  /** For a test that fails after it has ended. Its last end counts. */
  failLate(run: Run): void {
    if (run.isOver) this.host.end(run.number, "failed");
  }

  private add(run: Run): Run {
    const siblings = run.parent?.children ?? [];
    siblings[siblings.length] = run;
    if (run.isConcurrent && this.concurrent++ === 0) this.context.start();
    this.running(innermost(this.root));
    return run;
  }
}

export const joinTitles = (outer: string, inner: string): string => `${outer} > ${inner}`;

/** A subtest also has what its parent does meanwhile, such as a server that the parent started. */
function innermost({ number, children }: Run): number {
  if (children.length === 0) return number;
  return children.length === 1 ? innermost(children[0]) : OVERLAP;
}
