import { createHiddenField } from "../patch/hidden-field.js";
import { joinTitles, type Run, type Status, type TestRuns } from "../spans/test-runs.js";
import { defineLibrary } from "./library.js";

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

interface MochaRunner {
  on(event: string, listener: (runnable: Runnable) => void): void;
}

export const mocha = defineLibrary({
  name: "mocha",
  extra: "tests",
  files: [
    {
      path: /\/node_modules\/mocha\/lib\/runner\.[cm]?js$/,
      hooks: [
        {
          after: /\brunSuite(?: = function ?)?\(suite, fn\) \{/,
          handler: "suiteStarted",
          args: "this",
        },
      ],
    },
  ],
  handlers(host) {
    const tests = host.trackers.test.forRunner();
    const known = createHiddenField<true>();
    return {
      suiteStarted(runner: MochaRunner) {
        if (known.get(runner)) return;
        known.set(runner, true);
        listen(tests, (event, listener) =>
          runner.on(event, (runnable) => host.guard(() => listener(runnable))),
        );
      },
    };
  },
});

/** `test end` comes before the afterEach hooks, so a test lasts until mocha turns to something else. */
function listen(tests: TestRuns, on: MochaRunner["on"]): void {
  let open: { test: Runnable; run: Run } | undefined;
  const end = (): void => {
    if (open) tests.end(open.run, statusOf(open.test));
    open = undefined;
  };
  on("test", (test) => {
    if (test === open?.test) return;
    end();
    open = { test, run: tests.begin(test.file, titlesOf(test)) };
    tests.runOf.set(test, open.run);
  });
  on("fail", (runnable) => {
    const run = tests.runOf.get(runnable);
    if (run) tests.failLate(run);
  });
  on("hook", (hook) => {
    tests.beginHook();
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
  return parent?.parent ? joinTitles(titlesOf(parent), title) : title;
}

function holds(hooks: Runnable[] | undefined, hook: Runnable): boolean {
  for (let i = 0; hooks && i < hooks.length; i++) if (hooks[i] === hook) return true;
  return false;
}
