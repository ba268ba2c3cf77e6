import { AsyncResource } from "node:async_hooks";
import { createHiddenField } from "../patch/hidden-field.js";
import { ifSetUpFails, wrap } from "../patch/wrap.js";
import { joinTitles, type Run, type Status, type TestRuns } from "../spans/test-runs.js";
import { defineLibrary, type LibraryHost } from "./library.js";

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

export const nodeTest = defineLibrary({
  name: "node:test",
  extra: "tests",
  files: [],
  install: (notify) => watchPrototypes((prototype) => notify("found", prototype)),
  handlers(host) {
    const hooks = new PrototypeHooks(host.trackers.test.forRunner(), host);
    return { found: (prototype: object) => hooks.found(prototype) };
  },
});

/**
 * Calls `found` with the prototype of each test, suite and hook that node:test makes. They are async
 * resources, so a setter that they inherit finds them at no cost to other programs.
 */
function watchPrototypes(found: (prototype: object) => void): void {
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
class PrototypeHooks {
  /** The root is made first, and is of the class of all tests. */
  private prototype: object | undefined;
  private readonly mainFile = process.argv[1];
  private readonly seen = createHiddenField<true>();

  constructor(
    private readonly tests: TestRuns,
    private readonly host: LibraryHost,
  ) {}

  found(prototype: object): void {
    if (this.seen.get(prototype)) return;
    this.seen.set(prototype, true);
    const isFirst = !this.prototype;
    this.prototype ??= prototype;
    const hasArguments = hasOwn(prototype, "getRunArgs");
    if (isFirst && !(hasArguments && hasOwn(prototype, "addReadySubtest")))
      this.host.unrecognised();
    else if (hasArguments) this.hook(prototype, isFirst);
  }

  private hook(prototype: object, isOfTests: boolean): void {
    wrap<{ ctx?: object } | undefined>(prototype, "getRunArgs", (_args, proceed, self) => {
      const args = proceed();
      const ctx = args?.ctx;
      if (ctx) this.host.guard(() => this.starting(self as Test, ctx));
      return args;
    });
    if (!isOfTests) return;
    wrap(prototype, "addReadySubtest", ({ 0: test }, proceed) => {
      this.host.guard(() => this.ended(test as Test));
      return proceed();
    });
  }

  /** A test asks for its arguments as it starts, and for each subtest. Its hooks get its `ctx`. */
  private starting(test: Test, ctx: object): void {
    const { tests } = this;
    if (getPrototypeOf(test) !== this.prototype) {
      tests.context.set(test, tests.runOf.get(ctx));
    } else if (test.parent && !test.skipped && test.endTime === null && !tests.runOf.get(test)) {
      const file = test.entryFile ?? this.mainFile;
      const run = tests.begin(file, titlesOf(test), isConcurrent(test), this.around(test));
      tests.runOf.set(test, run);
      tests.runOf.set(ctx, run);
      tests.context.set(test, run);
    }
  }

  private ended(test: Test): void {
    const run = this.tests.runOf.get(test);
    if (run) this.tests.end(run, statusOf(test));
  }

  private around({ parent }: Test): Run | undefined {
    return parent ? (this.tests.runOf.get(parent) ?? this.around(parent)) : undefined;
  }
}

/** Node counts neither a skipped test nor a todo among its failures, whatever they throw. */
function statusOf({ passed, skipped, isTodo }: Test): Status {
  if (skipped) return "skipped";
  if (passed) return "passed";
  return isTodo ? "skipped" : "failed";
}

function titlesOf({ name, parent }: Test): string {
  return parent?.parent ? joinTitles(titlesOf(parent), name) : name;
}

function isConcurrent({ parent }: Test): boolean {
  return parent !== null && (parent.concurrency > 1 || isConcurrent(parent));
}
