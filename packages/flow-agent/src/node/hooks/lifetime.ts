import { wrap } from "./wrap.js";

const SAVE_INTERVAL_MS = 100;

const { apply, get, getPrototypeOf } = Reflect;
const later = queueMicrotask;

export interface Lifetime {
  /** Called regularly while the thread is idle. */
  tick(): void;
  /** Called where the process may be ended next, with no exit event. */
  save(): void;
  /** Called when the exit listeners have run. */
  exit(): void;
  /** Called at the last moment that is sure to come. If `isFinal`, open calls will never return. */
  last(isFinal: boolean): void;
}

/** Finds the moments to save. It listens for no signal, since that would change how they act. */
export function hookLifetime({ tick, save, exit, last }: Lifetime): void {
  setInterval(tick, SAVE_INTERVAL_MS).unref();

  // A test runner kills its child as soon as the child has sent its results.
  for (const name of ["send", "kill", "abort", "execve"]) {
    wrap(process, name, (_args, proceed) => {
      save();
      return proceed();
    });
  }
  // This is how process.exit() ends, even from inside an exit listener.
  wrap(process, "reallyExit", (_args, proceed) => {
    exit();
    last(true);
    return proceed();
  });

  // An uncaught exception leaves no time for microtasks, and if its handler throws, no exit event.
  wrap(process, "_fatalException", (_args, proceed) => {
    let handled: unknown;
    try {
      handled = proceed();
      return handled;
    } finally {
      if (!handled) {
        exit();
        last(true);
      }
    }
  });

  // A listener of ours would run before the program's, and could be removed by it.
  const inherited = getPrototypeOf(process) as NodeJS.Process;
  function emit(this: unknown, ...args: unknown[]): unknown {
    try {
      return apply(inherited.emit, this, args);
    } finally {
      // A program may also emit the event itself, and run on.
      if (args[0] === "exit" && get(process, "_exiting")) {
        exit();
        // Code that wraps process.emit, as signal-exit does, has yet to run.
        later(() => last(false));
      }
    }
  }
  Object.defineProperty(process, "emit", { value: emit, writable: true, configurable: true });
}
