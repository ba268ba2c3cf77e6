import type { Notice } from "../../shared/injected.js";
import { Jest, type JestEvent, type JestGlobal } from "./jest.js";
import { type MochaRunner, mochaListener } from "./mocha.js";
import { NodeTest } from "./node-test.js";
import type { Tests } from "./tests.js";
import { taskUpdated, type VitestTask } from "./vitest.js";

/** Passes a notice from a test runner on to the code that knows that runner. */
export function runnerListener(
  tests: Tests,
  guard: (action: () => void) => void,
  unrecognised: (runner: string) => void,
): (notice: Notice, subject: unknown, more: unknown) => void {
  const jest = new Jest(tests);
  const mocha = mochaListener(tests, guard);
  const nodeTest = new NodeTest(tests, guard, () => unrecognised("node:test"));
  return (notice, subject, more) => {
    if (notice === "jest") jest.dispatching(subject as JestEvent, more as JestGlobal);
    else if (notice === "jestHandled") jest.handled(subject as JestEvent);
    else if (notice === "vitest") taskUpdated(tests, subject as VitestTask);
    else if (notice === "mocha") mocha(subject as MochaRunner);
    else if (notice === "node:test") nodeTest.found(subject as object);
  };
}
