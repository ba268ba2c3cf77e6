import { createStamp } from "./stamp.js";
import { join, type Run, type Status, type Tests } from "./tests.js";

interface Runnable {
  title: string;
  file?: string;
  state?: string;
  pending?: boolean;
  parent?: Suite;
}

interface Suite extends Runnable {
  _beforeEach: Runnable[];
  _afterEach: Runnable[];
}

export interface MochaRunner {
  on(event: string, listener: (runnable: Runnable) => void): void;
}

/** Returns what to call with a Runner, each time that it starts a suite. */
export function mochaListener(
  tests: Tests,
  guard: (action: () => void) => void,
): (runner: MochaRunner) => void {
  const known = createStamp<true>();
  return (runner) => {
    if (known.of(runner)) return;
    known.give(runner, true);
    listen(tests, (event, listener) =>
      runner.on(event, (runnable) => guard(() => listener(runnable))),
    );
  };
}

/** `test end` comes before the afterEach hooks, so a test lasts until mocha turns to something else. */
function listen(tests: Tests, on: MochaRunner["on"]): void {
  let open: { test: Runnable; run: Run } | undefined;
  const end = (): void => {
    if (open) tests.end(open.run, statusOf(open.test));
    open = undefined;
  };
  on("test", (test) => {
    if (test === open?.test) return;
    end();
    open = { test, run: tests.begin(test.file, titlesOf(test)) };
    tests.runs.give(test, open.run);
  });
  on("fail", (runnable) => {
    const run = tests.runs.of(runnable);
    if (run) tests.failLate(run);
  });
  on("hook", (hook) => {
    if (!holds(hook.parent?._beforeEach, hook) && !holds(hook.parent?._afterEach, hook)) end();
  });
  on("suite", end);
  on("suite end", end);
  on("end", end);
}

/** An attempt that is retried, and a test whose beforeEach hook fails, are left with no state. */
function statusOf({ state, pending }: Runnable): Status {
  if (state === "passed" || state === "failed") return state;
  return pending || state === "pending" ? "skipped" : "failed";
}

function titlesOf({ title, parent }: Runnable): string {
  return parent?.parent ? join(titlesOf(parent), title) : title;
}

function holds(hooks: Runnable[] | undefined, hook: Runnable): boolean {
  for (let i = 0; hooks && i < hooks.length; i++) if (hooks[i] === hook) return true;
  return false;
}
