import { MarkKind } from "flow-format/internal";
import type { Engine } from "../../shared/engine.js";
import { type Shared, State, type ThreadBuffer } from "../../shared/memory.js";
import { ifSetUpFails } from "../patch/wrap.js";
import type { Probe } from "../probe/probe.js";
import { markRequests, type Requests } from "./requests.js";
import { Tests } from "./tests.js";
import { Threads } from "./threads.js";

export interface Spans {
  /** For a test runner: the tests of this thread. */
  tests(): Tests;
  guard(action: () => void): void;
  /** Turns the marking of requests on or off, at any time. */
  setRequests(isOn: boolean): void;
}

/**
 * Marks a thread's tests and requests. A boundary or an async hop only turns the fast path off, and
 * the next entry asks whose it is, so one with no call after it leaves no mark.
 */
export function hookSpans(
  { settings }: Shared,
  { state, threadId }: ThreadBuffer,
  probe: Probe,
  engine: () => Engine,
  say: (message: string) => void,
): Spans {
  const { marks } = probe;
  const threads = settings.tests ? new Threads(state) : undefined;
  let requests: Requests | undefined;
  let isBroken = false;
  /** Set once this thread has a test runner. It then has no test but its own. */
  let hasRunner = false;

  const changed = (): void => {
    state[State.limit] = 0;
  };
  const guard = (action: () => void): void => {
    try {
      if (!isBroken) action();
    } catch (error) {
      isBroken = true;
      changed();
      say(`tests and requests are not marked from here on: ${(error as Error)?.message}`);
    }
  };
  const tests = new Tests({
    begin: (name) => marks.begin(MarkKind.testBegins, name),
    end: (number, status) => marks.end(number, status),
    running(number) {
      threads?.publish(number);
      // A test that ends in a request's handler would have the runner go on as part of that request.
      requests?.leave();
      changed();
    },
    changed,
    moduleName: (path) => probe.quietly(() => engine().moduleName(path)),
  });
  const forRunner = (): Tests => {
    if (!hasRunner) threads?.lead();
    hasRunner = true;
    return tests;
  };

  const setRequests = (isOn: boolean): void => {
    if (isOn === (requests !== undefined)) return;
    requests?.stop();
    const begin = (name: string): number => marks.begin(MarkKind.requestBegins, name);
    const end = (number: number, status: string): void => marks.end(number, status);
    requests = isOn ? markRequests({ begin, end, changed }, guard) : undefined;
  };

  marks.owners = {
    test: () => (isBroken || !threads ? 0 : hasRunner ? tests.owner() : threads.owner()),
    request: () => (isBroken || !requests ? 0 : requests.owner()),
  };
  if (threads && threadId !== 0) probe.enter = threads.watching(probe.enter);
  setRequests(settings.requests);
  ifSetUpFails(() => setRequests(false));
  return { tests: forRunner, guard, setRequests };
}
