import { createStamp } from "./stamp.js";
import { join, type Tests } from "./tests.js";

export interface VitestTask {
  type: string;
  name: string;
  concurrent?: boolean;
  suite?: VitestTask;
  file?: { filepath: string };
  /** Only a file has it. */
  filepath?: string;
  result?: { state: string; duration?: number; retryCount?: number };
}

const attempts = createStamp<number>();

/** Vitest updates a test as it begins, around its hooks, before each retry, and when it is over. */
export function taskUpdated(tests: Tests, task: VitestTask): void {
  if (task.type === "suite" || !task.result) return;
  const { state, duration, retryCount = 0 } = task.result;
  const run = tests.runs.of(task);
  if (state === "run") {
    if (attempts.of(task) === retryCount) return;
    attempts.give(task, retryCount);
    if (run) tests.end(run, "failed");
    const next = tests.begin(task.file?.filepath, titlesOf(task), isConcurrent(task));
    tests.runs.give(task, next);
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
  return isOutermost ? name : join(titlesOf(suite), name);
}

function isConcurrent({ concurrent, suite }: VitestTask): boolean {
  return concurrent === true || (suite !== undefined && isConcurrent(suite));
}
