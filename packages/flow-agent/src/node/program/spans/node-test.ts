import { AsyncResource } from "node:async_hooks";
import { ifSetUpFails, wrap } from "../patch/wrap.js";
import { createStamp } from "./stamp.js";
import { join, type Run, type Status, type Tests } from "./tests.js";

const { defineProperty, deleteProperty, getPrototypeOf } = Reflect;
const { hasOwn } = Object;

/** A field that the constructor of Node's internal class `Test` assigns. */
const FIELD = "activeSubtests";

/** Suites and hooks are of subclasses, and the root has no parent. */
interface Test {
  name: string;
  parent: Test | null;
  concurrency: number;
  /** The file that is run, which need not be the one that declares it. Node 20 lacks it. */
  entryFile?: string;
  endTime: unknown;
  passed: boolean;
  skipped: boolean;
  isTodo: boolean;
}

/**
 * Calls `found` with the prototype of each test, suite and hook that node:test makes. They are async
 * resources, so a setter that they inherit finds them at no cost to other programs.
 */
export function watchNodeTest(found: (prototype: object) => void): void {
  defineProperty(AsyncResource.prototype, FIELD, {
    configurable: true,
    set(this: object, value: unknown) {
      defineProperty(this, FIELD, { value, writable: true, enumerable: true, configurable: true });
      found(getPrototypeOf(this) as object);
    },
  });
  ifSetUpFails(() => deleteProperty(AsyncResource.prototype, FIELD));
}

/**
 * Hooks those prototypes. The methods that it wraps return before any test's code runs, so they are
 * in no failure's stack. Node's own channels leave out a test's hooks and its suites' names.
 */
export class NodeTest {
  /** The root is made first, and is of the class of all tests. */
  private prototype: object | undefined;
  private readonly mainFile = process.argv[1];
  private readonly seen = createStamp<true>();

  constructor(
    private readonly tests: Tests,
    private readonly guard: (action: () => void) => void,
    private readonly unrecognised: () => void,
  ) {}

  found(prototype: object): void {
    if (this.seen.of(prototype)) return;
    this.seen.give(prototype, true);
    const isFirst = !this.prototype;
    this.prototype ??= prototype;
    const hasArguments = hasOwn(prototype, "getRunArgs");
    if (isFirst && !(hasArguments && hasOwn(prototype, "addReadySubtest"))) this.unrecognised();
    else if (hasArguments) this.hook(prototype, isFirst);
  }

  private hook(prototype: object, isOfTests: boolean): void {
    wrap<{ ctx?: object } | undefined>(prototype, "getRunArgs", (_args, proceed, self) => {
      const args = proceed();
      const ctx = args?.ctx;
      if (ctx) this.guard(() => this.starting(self as Test, ctx));
      return args;
    });
    if (!isOfTests) return;
    wrap(prototype, "addReadySubtest", ({ 0: test }, proceed) => {
      this.guard(() => this.ended(test as Test));
      return proceed();
    });
  }

  /** A test asks for its arguments as it starts, and for each subtest. Its hooks get its `ctx`. */
  private starting(test: Test, ctx: object): void {
    const { tests } = this;
    if (getPrototypeOf(test) !== this.prototype) {
      tests.context.give(test, tests.runs.of(ctx));
    } else if (test.parent && !test.skipped && test.endTime === null && !tests.runs.of(test)) {
      const file = test.entryFile ?? this.mainFile;
      const run = tests.begin(file, titlesOf(test), isConcurrent(test), this.around(test));
      tests.runs.give(test, run);
      tests.runs.give(ctx, run);
      tests.context.give(test, run);
    }
  }

  private ended(test: Test): void {
    const run = this.tests.runs.of(test);
    if (run) this.tests.end(run, statusOf(test));
  }

  private around({ parent }: Test): Run | undefined {
    return parent ? (this.tests.runs.of(parent) ?? this.around(parent)) : undefined;
  }
}

/** Node counts neither a skipped test nor a todo among its failures, whatever they throw. */
function statusOf({ passed, skipped, isTodo }: Test): Status {
  if (skipped) return "skipped";
  if (passed) return "passed";
  return isTodo ? "skipped" : "failed";
}

function titlesOf({ name, parent }: Test): string {
  return parent?.parent ? join(titlesOf(parent), name) : name;
}

function isConcurrent({ parent }: Test): boolean {
  return parent !== null && (parent.concurrency > 1 || isConcurrent(parent));
}
