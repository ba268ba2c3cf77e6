import { TestRuns } from "./test-runs.js";
import { TestThreads } from "./test-threads.js";
import type { SpanTracker, TrackerHost } from "./tracker.js";

export interface TestTracker extends SpanTracker {
  /** For a test runner to begin and end its tests. From now on, this thread has no test but those. */
  forRunner(): TestRuns;
}

/** A thread with no test runner has the test that other threads are running. */
export function trackTests(host: TrackerHost): TestTracker {
  const { buffer, probe } = host;
  const threads = host.isWanted ? new TestThreads(buffer.state) : undefined;
  const runs = new TestRuns(host, (number) => {
    threads?.publish(number);
    // A test that ends in a request's handler would have the runner go on as part of that request.
    host.leaveInner();
    host.leaveCause();
    host.changed();
  });
  let hasRunner = false;
  if (threads && buffer.threadId !== 0) probe.enter = threads.watching(probe.enter);

  return {
    current: () => (!threads ? 0 : hasRunner ? runs.current() : threads.current()),
    context: () => (hasRunner ? runs.context : undefined),
    forRunner() {
      if (!hasRunner) threads?.lead();
      hasRunner = true;
      return runs;
    },
  };
}
