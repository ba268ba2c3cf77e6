import type { Inspection } from "../../shared/engine.js";
import type { Settings } from "../../shared/settings.js";
import { ReturnsArgument } from "../patch/hidden-field.js";
import { Cause, type Links, NO_CAUSE } from "./links.js";
import { rejectionOf } from "./rejection.js";

/** A call that leaves the stack at an await. */
export interface Awaiting {
  /** Then its next piece needs no cause. */
  readonly isJoined: boolean;
  /** Is set to the promise that it waits for. */
  awaited: object | undefined;
}

/** In place of the cause of a promise that is known to be fulfilled. Finding that out takes microseconds. */
const FULFILLED = new Cause(0, 0, 0);

/** The await of a call that has returned a thenable. */
interface Return {
  number: number;
  thenable: object;
}

/** Hidden fields with code of their own, so that V8 sees only promises there. */
class WithCause extends ReturnsArgument {
  #cause: Cause | undefined;

  static get(promise: object): Cause | undefined {
    return #cause in promise ? promise.#cause : undefined;
  }

  static set(promise: object, cause: Cause): void {
    (#cause in promise ? promise : new WithCause(promise)).#cause = cause;
  }
}

class WithReturn extends ReturnsArgument {
  #return: Return | undefined;

  static get(promise: object): Return | undefined {
    return #return in promise ? promise.#return : undefined;
  }

  static set(promise: object, value: Return | undefined): void {
    (#return in promise ? promise : new WithReturn(promise)).#return = value;
  }
}

/**
 * Follows causes through promises. V8 runs two things as a promise's callback: the handler of the
 * `then` or `await` that made it, and the `then` of a thenable that it was resolved with.
 */
export class Promises {
  /** The cause of a promise that has none noted. */
  unseen = NO_CAUSE;
  settings: Pick<Settings, "throws" | "time"> = { throws: false, time: false };
  /** The last that was made with no `then`, as that of an async function is just before its entry. */
  private latest: object | undefined;
  /** The call that has just left the stack, what it awaits, and its place. */
  private call: Awaiting | undefined;
  private value: unknown;
  private calls = 0;
  private depth = 0;
  /** V8 tells of it before it has its state, so its mark waits for the next hook or entry. */
  private settling: object | undefined;

  constructor(
    private readonly links: Links,
    private readonly inspection: Inspection,
  ) {}

  /** For an async function that is being entered: its promise, if that was seen. */
  takeLatest(): object | undefined {
    const { latest } = this;
    this.latest = undefined;
    return latest;
  }

  /** The call at this depth leaves the stack to await an object. */
  awaiting(call: Awaiting, depth: number, value: unknown): void {
    this.call = call;
    this.value = value;
    this.calls = this.links.calls;
    this.depth = depth;
  }

  /** The call that has just left this depth has returned a thenable, and lasts until its own promise settles. */
  returned(promise: object, thenable: object, depth: number, line: number): void {
    WithCause.set(promise, this.links.causeAt(depth));
    WithReturn.set(promise, { number: this.links.awaits(depth, line), thenable });
  }

  fulfilled(promise: object): void {
    WithCause.set(promise, FULFILLED);
  }

  init(promise: object, parent: object | undefined): void {
    const { call, links, value } = this;
    if (call) {
      this.call = this.value = undefined;
      if (links.depth === this.depth - 1 && links.calls === this.calls) {
        // What is not a plain promise is first wrapped in one, whose callback calls its `then`.
        call.awaited = parent === value ? parent : promise;
        if (parent !== value) WithCause.set(promise, links.causeAt(this.depth));
        if (parent !== value || call.isJoined) return;
      }
    }
    if (!parent) this.latest = promise;
    const cause = parent ? links.cause() : links.sharedCause();
    if (cause !== this.unseen) WithCause.set(promise, cause);
  }

  settled(promise: object): void {
    if (promise === this.latest) this.latest = undefined;
    if (!WithReturn.get(promise)) return;
    this.catchUp();
    this.settling = promise;
    this.links.changed();
  }

  before(promise: object): void {
    this.links.begin(WithCause.get(promise) ?? this.unseen, 0);
  }

  /** Is called at the end of each callback, and before an entry on the slow path. */
  catchUp(): void {
    const { settling } = this;
    this.reset();
    const returned = settling && WithReturn.get(settling);
    if (!settling || !returned) return;
    WithReturn.set(settling, undefined);
    const isToRead = this.settings.throws && WithCause.get(returned.thenable) !== FULFILLED;
    const rejection = isToRead ? rejectionOf(settling) : undefined;
    if (!rejection) this.fulfilled(settling);
    const threw = rejection && (this.inspection.classOf(rejection.reason) ?? "");
    this.links.settles(returned.number, threw, this.settings.time);
  }

  /** Lets go of the program's objects. */
  reset(): void {
    this.latest = this.call = this.value = this.settling = undefined;
  }
}
