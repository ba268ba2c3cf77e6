import type { Probe } from "./probe.js";

const { apply, getOwnPropertyDescriptor } = Reflect;
const { asyncIterator, iterator, dispose } = Symbol;

type Method = (...args: unknown[]) => unknown;
type Members = Record<PropertyKey, unknown>;

/** One call of an async function or a generator, which leaves the stack and comes back. */
export class ResumableCall {
  /** What to store as the depth when it leaves. */
  outer: number;
  active = true;
  /** With `throws`: 1 once it is on its way out by a return. */
  returned = 0;
  /** With `throws`: it has left by a `yield`, and so may be resumed by return() or by throw(). */
  private yielded = false;

  constructor(
    protected readonly probe: Probe,
    code: number,
    private readonly resumeCode: number,
  ) {
    this.outer = probe.enter(code);
  }

  /** Puts the function on the stack, unless it is there. */
  resume<T>(value?: T): T | undefined {
    if (!this.active) this.outer = this.probe.enter(this.resumeCode);
    this.active = true;
    if (this.yielded) {
      this.returned = 1;
      try {
        if (this.probe.inspection.isThrownInto(this.resume)) this.returned = 0;
      } catch {
        // The stack is nearly full.
      }
    }
    this.yielded = false;
    return value;
  }

  /** With `throws`, these two stand around a `yield`, in place of `suspend` and `resume`. */
  suspendAtYield<T>(value?: T, line?: number): T | undefined {
    this.yielded = true;
    return this.suspend(value, line);
  }

  resumeAtYield<T>(value?: T): T | undefined {
    this.yielded = false;
    this.returned = 0;
    return this.resume(value);
  }

  /** The line of the await is given only to a LinkedCall. */
  suspend<T>(value?: T, _line?: number): T | undefined {
    if (this.active) this.probe.state[0] = this.outer;
    this.active = false;
    return value;
  }

  /** For a function that is resumed only to leave, by a rejection or a generator's return(). */
  resumeAndLeave(): void {
    this.resume();
    this.probe.state[0] = this.outer;
    this.active = false;
  }

  /** These two are for a LinkedCall. Its code may also run on Node's loader thread, which has no links. */
  returns<T>(value: T, _line: number): T {
    return value;
  }

  left(_isPromiseOwn: boolean): void {}

  /** A resource whose disposal marks where `await using` leaves the stack or comes back. */
  onDispose(resumes: boolean, line?: number): object {
    return { [dispose]: () => (resumes ? this.resume() : this.suspendToDispose(line)) };
  }

  protected suspendToDispose(line?: number): void {
    this.suspend(undefined, line);
  }

  /**
   * Stands in for the operand of `yield*` or `for await`, whose steps suspend the function with no
   * syntax to instrument. Results pass through untouched, so the order of microtasks holds.
   */
  iterate(
    iterable: Members | null | undefined,
    isAsync: boolean,
    delegates = false,
    line?: number,
  ): unknown {
    const asyncMethod = isAsync ? iterable?.[asyncIterator] : undefined;
    const key = asyncMethod === undefined || asyncMethod === null ? iterator : asyncIterator;
    const method = asyncMethod ?? iterable?.[iterator];
    // Given the value itself, the engine throws its own error.
    if (typeof method !== "function") return iterable;
    const inner = apply(method, iterable, []) as Members;
    if (!isObject(inner)) return { [key]: () => inner };

    // Around a synchronous iterator, the engine awaits even an exception or a missing method.
    const alwaysAwaits = isAsync && key === iterator;
    let isFailing = false;
    const step = (name: string): unknown => {
      const own = inner[name];
      // Under `yield*`, the function's own return() arrives here. So does a throw() with nowhere to go,
      // and from Node 24 the closing of a synchronous iterator that has thrown.
      const returns = delegates && name === "return" && !isFailing;
      isFailing = name === "throw" && typeof own !== "function";
      if (returns && (own === undefined || own === null)) this.returned = 1;
      if (typeof own !== "function") return alwaysAwaits ? this.suspend(own, line) : own;
      return (...args: unknown[]) => {
        this.resume();
        if (delegates) this.returned = 0;
        try {
          isFailing = true;
          const result = apply(own as Method, inner, args);
          isFailing = false;
          if (returns && isObject(result)) this.returned = 1;
          return isAsync || continues(result) ? this.suspend(result, line) : result;
        } finally {
          if (alwaysAwaits) this.suspend(undefined, line);
        }
      };
    };
    const standIn = {
      next: step("next"),
      get return() {
        return step("return");
      },
      get throw() {
        return step("throw");
      },
    };
    return { [key]: () => standIn };
  }
}

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

/** Whether an iterator's result is not its last, found without running a getter. */
function continues(result: unknown): boolean {
  return isObject(result) && !getOwnPropertyDescriptor(result, "done")?.value;
}
