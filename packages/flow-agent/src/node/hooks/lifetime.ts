import { wrap } from "./wrap.js";

const SAVE_INTERVAL_MS = 100;

const { apply, get, getPrototypeOf } = Reflect;

export interface Lifetime {
  /** Called regularly while the thread is idle. */
  tick(): void;
  /** Called where the process may be ended next, with no exit event. */
  save(): void;
  /** Called when the exit listeners have run. If `isFinal`, the open calls will never return. */
  exit(isFinal: boolean): void;
}

/** Finds the moments to save. It listens for no signal, since that would change how they act. */
export function hookLifetime({ tick, save, exit }: Lifetime): void {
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
    exit(true);
    return proceed();
  });

  // If a handler of uncaught exceptions throws, the process ends with no exit event.
  wrap(process, "_fatalException", (_args, proceed) => {
    let threw = true;
    try {
      const handled = proceed();
      threw = false;
      return handled;
    } finally {
      if (threw) exit(true);
    }
  });

  // A listener of ours would run before the program's, and could be removed by it.
  const inherited = getPrototypeOf(process) as NodeJS.Process;
  function emit(this: unknown, ...args: unknown[]): unknown {
    try {
      return apply(inherited.emit, this, args);
    } finally {
      // A program may also emit the event itself, and run on.
      if (args[0] === "exit" && get(process, "_exiting")) exit(false);
    }
  }
  Object.defineProperty(process, "emit", { value: emit, writable: true, configurable: true });
}
