import { joinTitles, type Run, type TestRuns } from "../spans/test-runs.js";
import { defineLibrary } from "./library.js";

const EXPECT = Symbol.for("$$jest-matchers-object");

interface Block {
  name: string;
  parent?: Block;
}

interface Test extends Block {
  concurrent?: boolean;
  errors: unknown[];
}

interface JestEvent {
  name: string;
  test?: Test;
}

interface JestGlobal {
  [EXPECT]?: { state?: { testPath?: string } };
}

export const jest = defineLibrary({
  name: "jest",
  extra: "tests",
  files: [
    {
      path: /\/node_modules\/jest-circus\/build\/(?:state|jestAdapterInit)\.js$/,
      hooks: [
        {
          after: /const dispatch = async event => \{/,
          handler: "dispatching",
          args: "event,globalThis",
        },
        { after: /await handler\(event, getState\(\)\);\s*\}/, handler: "handled", args: "event" },
      ],
    },
    {
      // Before jest 30, the bodies of concurrent tests start ahead of their events.
      path: /\/node_modules\/jest-circus\/build\/(?:run|legacy-code-todo-rewrite\/jestAdapterInit)\.js$/,
      hooks: [
        {
          after: /const promise =(?= mutex\((?!\(\) =>\s*testNameStorage))/,
          handler: "unknownStarted",
          args: "",
          inExpression: true,
          isOptional: true,
        },
        {
          after: /const promise = mutex\(\(\) =>\s*(?=testNameStorage)/,
          handler: "started",
          args: "test,globalThis",
          inExpression: true,
          isOptional: true,
        },
      ],
    },
  ],
  handlers: (host) => followEvents(host.trackers.test.forRunner()),
});

function followEvents(tests: TestRuns) {
  /** A test that may yet be skipped. Older releases have no event for a test that is not. */
  let upcoming: Test | undefined;
  /** Stands for the concurrent tests of a release that does not say which one starts. */
  let unknown: Run | undefined;

  const started = (test: Test | undefined, global: JestGlobal): void => {
    if (!test) return;
    if (test === upcoming) upcoming = undefined;
    let run = tests.runOf.get(test);
    if (!run || run.isOver) {
      run = tests.begin(global[EXPECT]?.state?.testPath, titlesOf(test), test.concurrent);
      tests.runOf.set(test, run);
    }
    tests.enter(run);
  };

  return {
    started,
    unknownStarted(): void {
      unknown ??= tests.beginUnknown();
    },
    /** Before jest's own handlers, where the code that runs the test is still on the stack. */
    dispatching({ name, test }: JestEvent, global: JestGlobal): void {
      switch (name) {
        case "test_start":
          upcoming = test?.concurrent ? undefined : test;
          break;
        case "test_skip":
        case "test_todo":
          upcoming = undefined;
          break;
        case "test_started":
        case "test_fn_start":
        case "hook_start":
          started(test ?? upcoming, global);
          break;
        case "teardown":
          if (unknown) tests.end(unknown, "passed");
          unknown = undefined;
      }
    },
    /** After them, since they add the errors of `expect.assertions` and of snapshots. */
    handled({ name, test }: JestEvent): void {
      const run = test && tests.runOf.get(test);
      if (!run) return;
      if (name === "test_done") tests.end(run, test.errors.length > 0 ? "failed" : "passed");
      else if (name === "test_skip") tests.end(run, "skipped");
    },
  };
}

function titlesOf({ name, parent }: Block): string {
  return parent?.parent ? joinTitles(titlesOf(parent), name) : name;
}
