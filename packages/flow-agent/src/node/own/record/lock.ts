import { Control } from "../../shared/memory.js";

/** A thread that is terminated runs no `finally`, so one that keeps the lock this long is gone. */
const ABANDONED_MS = 5000;

/** Lets the threads of a process use its recording one at a time. */
export class Lock {
  private held = false;

  constructor(
    private readonly control: Int32Array<SharedArrayBuffer>,
    private readonly threadId: number,
  ) {}

  hold<T>(action: () => T): T {
    if (this.held) return action();
    const { control } = this;
    const own = this.threadId + 1;
    try {
      for (let owner = 0; ; ) {
        const found = Atomics.compareExchange(control, Control.lock, owner, own);
        if (found === owner) break;
        const waited = found !== 0 && Atomics.wait(control, Control.lock, found, ABANDONED_MS);
        owner = waited === "timed-out" ? found : 0;
      }
      this.held = true;
      return action();
    } finally {
      // Set here too, since the call may overflow the stack.
      this.held = false;
      this.release(this.threadId);
    }
  }

  /** Frees the lock if that thread has it. */
  release(threadId: number): void {
    if (threadId === this.threadId) this.held = false;
    Atomics.compareExchange(this.control, Control.lock, threadId + 1, 0);
    Atomics.notify(this.control, Control.lock);
  }
}
