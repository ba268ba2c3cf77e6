import { types } from "node:util";
import { Note } from "../../shared/injected.js";
import { State } from "../../shared/memory.js";
import type { Probe } from "../probe/probe.js";
import { isObject, ResumableCall } from "../probe/resumable-call.js";
import type { Links } from "./links.js";
import type { Promises } from "./promises.js";
import { rejectionOf } from "./rejection.js";

const { isProxy } = types;
const { getPrototypeOf, hasOwn, prototype: objects } = Object;
const promises = Promise.prototype;

/** A call of an async function or an async generator, with `async`. */
export class LinkedCall extends ResumableCall {
  /** The promise that it waits for. */
  awaited: object | undefined = undefined;
  /** The number of its last await, or 0 if that was not recorded. */
  private number = 0;
  private hasResumed = false;
  /** What it has returned, if that may be a thenable, and at which line. */
  private thenable: object | undefined = undefined;
  private returnLine = 0;

  /** A generator's pieces are not joined. `promise` is the function's own, if that is known. */
  constructor(
    probe: Probe,
    code: number,
    resumeCode: number,
    readonly isJoined: boolean,
    private promise: object | undefined,
    private readonly links: Links,
    private readonly promises: Promises,
  ) {
    super(probe, code, resumeCode);
  }

  /** It is given no value where an exception may have resumed the function. */
  override resume<T>(value?: T): T | undefined {
    if (this.active) return super.resume(value);
    const { links, awaited } = this;
    this.awaited = undefined;
    this.hasResumed = true;
    if (this.isJoined) links.resuming = this.number;
    links.changed();
    try {
      super.resume(value);
    } finally {
      links.resuming = -1;
    }
    // biome-ignore lint/complexity/noArguments: a rest parameter would cost an array for each await
    if (arguments.length === 0 && awaited && this.promises.settings.throws)
      this.noteRejection(awaited);
    return value;
  }

  override suspend<T>(value?: T, line = 0): T | undefined {
    if (!this.active) return value;
    const { links } = this;
    const depth = this.depth();
    this.number = depth > 0 && this.isJoined ? links.awaits(depth, line) : 0;
    if (depth > 0 && isObject(value)) this.promises.awaiting(this, depth, value);
    // A `resumes` mark has ended the task of the callback's other calls.
    if (this.hasResumed) links.changed();
    return super.suspend(value);
  }

  /** The resource is disposed of after the function has left the stack, and is its work all the same. */
  protected override suspendToDispose(line?: number): void {
    const { links } = this;
    const depth = this.active ? this.depth() : 0;
    if (this.isJoined && this.hasResumed && links.isOutermost(depth))
      links.setCause(links.causeAt(depth));
    this.suspend(undefined, line);
  }

  /** Stands around the operand of `return`. */
  override returns<T>(value: T, line: number): T {
    try {
      this.thenable = isObject(value) && mayHaveThen(value) ? value : undefined;
      this.returnLine = line;
    } catch {
      // The stack is nearly full, so the call ends with its code.
      this.promise = undefined;
    }
    return value;
  }

  /** Comes last in the function. A `finally` may have undone its `return`, and then its promise settles at once. */
  override left(isPromiseOwn: boolean): void {
    const { promise, thenable } = this;
    if (this.hasResumed) this.links.changed();
    const depth = this.depth();
    if (!promise || !isPromiseOwn || depth === 0) return;
    const hasThrown = this.promises.settings.throws && this.returned === 0;
    if (hasThrown) return;
    if (thenable) this.promises.returned(promise, thenable, depth, this.returnLine);
    else this.promises.fulfilled(promise);
  }

  /** Its depth in the window, or 0 if its last entry was not recorded there. */
  private depth(): number {
    const floor = this.probe.state[State.floor];
    const isRecorded = this.links.isOn && this.outer >= floor && !this.probe.isQuiet();
    return isRecorded ? this.outer + 1 - floor : 0;
  }

  /** A rejection is as good as a `throw` at the await. */
  private noteRejection(promise: object): void {
    try {
      const rejection = rejectionOf(promise);
      if (rejection) this.probe.note(Note.throws, rejection.reason);
    } catch {
      // The stack is nearly full, so the class stays unknown.
    }
  }
}

/** It runs no getter and no trap. */
function mayHaveThen(value: object): boolean {
  for (let link: object | null = value; link; link = getPrototypeOf(link))
    if (link === promises || (link !== objects && isProxy(link)) || hasOwn(link, "then"))
      return true;
  return false;
}
