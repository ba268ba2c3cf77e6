import { createHiddenField } from "../patch/hidden-field.js";
import { joinTitles, type TestRuns } from "../spans/test-runs.js";
import { defineLibrary } from "./library.js";

interface VitestTask {
  type: string;
  name: string;
  concurrent?: boolean;
  suite?: VitestTask;
  file?: { filepath: string };
  /** Only a file has it. */
  filepath?: string;
  result?: { state: string; duration?: number; retryCount?: number };
}

export const vitest = defineLibrary({
  name: "vitest",
  extra: "tests",
  files: [
    {
      path: /\/node_modules\/(?:@vitest\/runner|vitest)\/dist\/.*\.js$/,
      contains: "function startTests(",
      hooks: [
        { after: /function startTests\([\w, ]*\) \{/, handler: "started", args: "" },
        {
          after: /function updateTask\((?:event, )?task, runner\) \{/,
          handler: "updated",
          args: "task",
        },
      ],
    },
  ],
  handlers(host) {
    const tests = host.trackers.test.forRunner();
    return {
      // Its hook is there so that the thread is known to have a runner before any test file loads.
      started() {},
      updated: (task: VitestTask) => taskUpdated(tests, task),
    };
  },
});

const attempts = createHiddenField<number>();

/** Vitest updates a test as it begins, around its hooks, before each retry, and when it is over. */
function taskUpdated(tests: TestRuns, task: VitestTask): void {
  if (task.type === "suite" || !task.result) return;
  const { state, duration, retryCount = 0 } = task.result;
  const run = tests.runOf.get(task);
  if (state === "run") {
    if (attempts.get(task) === retryCount) return;
    attempts.set(task, retryCount);
    if (run) tests.end(run, "failed");
    const next = tests.begin(task.file?.filepath, titlesOf(task), isConcurrent(task));
    tests.runOf.set(task, next);
    tests.enter(next);
  } else if (run && state === "skip") {
    tests.end(run, "skipped");
  } else if (run && duration !== undefined) {
    tests.end(run, state === "pass" ? "passed" : "failed");
  }
}

function titlesOf({ name, suite }: VitestTask): string {
  // In vitest 1, a file's tests are in a suite with no name.
  const isOutermost = !suite || suite.filepath !== undefined || (!suite.name && !suite.suite);
  return isOutermost ? name : joinTitles(titlesOf(suite), name);
}

function isConcurrent({ concurrent, suite }: VitestTask): boolean {
  return concurrent === true || (suite !== undefined && isConcurrent(suite));
}
