import { join, type Run, type Tests } from "./tests.js";

const EXPECT = Symbol.for("$$jest-matchers-object");

interface Block {
  name: string;
  parent?: Block;
}

interface Test extends Block {
  concurrent?: boolean;
  errors: unknown[];
}

export interface JestEvent {
  name: string;
  test?: Test;
}

export interface JestGlobal {
  [EXPECT]?: { state?: { testPath?: string } };
}

/** Follows the events of jest-circus. */
export class Jest {
  /** A test that may yet be skipped. Older releases have no event for a test that is not. */
  private upcoming: Test | undefined;
  private unseen: Run | undefined;

  constructor(private readonly tests: Tests) {}

  /** Before jest's own handlers, where the code that runs the test is still on the stack. */
  dispatching({ name, test }: JestEvent, global: JestGlobal): void {
    switch (name) {
      case "test_start":
        this.upcoming = test?.concurrent ? undefined : test;
        break;
      case "test_skip":
      case "test_todo":
        this.upcoming = undefined;
        break;
      case "test_started":
      case "test_fn_start":
      case "hook_start":
        this.begin(test ?? this.upcoming, global);
        break;
      case "unseen_start":
        this.unseen ??= this.tests.beginUnseen();
        break;
      case "teardown":
        if (this.unseen) this.tests.end(this.unseen, "passed");
        this.unseen = undefined;
    }
  }

  /** After them, since they add the errors of `expect.assertions` and of snapshots. */
  handled({ name, test }: JestEvent): void {
    const run = test && this.tests.runs.of(test);
    if (!run) return;
    if (name === "test_done") this.tests.end(run, test.errors.length > 0 ? "failed" : "passed");
    else if (name === "test_skip") this.tests.end(run, "skipped");
  }

  private begin(test: Test | undefined, global: JestGlobal): void {
    if (!test) return;
    const { tests } = this;
    if (test === this.upcoming) this.upcoming = undefined;
    let run = tests.runs.of(test);
    if (!run || run.isOver) {
      run = tests.begin(global[EXPECT]?.state?.testPath, titlesOf(test), test.concurrent);
      tests.runs.give(test, run);
    }
    tests.enter(run);
  }
}

function titlesOf({ name, parent }: Block): string {
  return parent?.parent ? join(titlesOf(parent), name) : name;
}
