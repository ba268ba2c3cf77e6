import { ifSetUpFails, wrap } from "../patch/wrap.js";

const SAVE_INTERVAL_MS = 100;

const { apply, get, getPrototypeOf } = Reflect;
const later = queueMicrotask;

export interface Lifetime {
  /** Called regularly while the thread is idle. */
  tick(): void;
  /** Called where the process may be ended next, with no exit event. */
  save(): void;
  /** Called after `save`, where a message is about to go to the parent. */
  sending(): void;
  /** Called when the exit listeners have run. */
  exit(): void;
  /** Called at the last moment that is sure to come. If `isFinal`, open calls will never return. */
  last(isFinal: boolean): void;
}

/**
 * Finds the moments to save. It listens for no signal, since that would change how they act.
 * `isLate` says that the program's code has run already.
 */
export function hookLifetime(lifetime: Lifetime, isLate: boolean): void {
  const { tick, save, sending, exit, last } = lifetime;
  const timer = setInterval(tick, SAVE_INTERVAL_MS).unref();
  ifSetUpFails(() => clearInterval(timer));

  // A test runner kills its child as soon as the child has sent its results.
  for (const name of ["send", "kill", "abort", "execve"]) {
    wrap(process, name, (_args, proceed) => {
      save();
      if (name === "send") sending();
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
  const owner: object = Object.hasOwn(process, "emit") ? process : (getPrototypeOf(process) ?? {});
  // EventEmitter's own is looked up each time, since node:domain and others replace it.
  const inherited = Object.hasOwn(owner, "emit") ? undefined : getPrototypeOf(owner);
  let isEmittingExit = false;
  wrap(owner, "emit", (args, proceed, self) => {
    // A program may also emit the event itself, and run on.
    const isExit = args[0] === "exit" && get(process, "_exiting");
    isEmittingExit ||= isExit;
    try {
      return inherited ? apply(get(inherited, "emit"), self, args) : proceed();
    } finally {
      if (isExit) {
        exit();
        // Code that wraps process.emit, as signal-exit does, has yet to run.
        later(() => last(false));
      }
    }
  });

  // Code that saved process.emit before we came can put it back, or call it past our wrapper.
  if (!isLate) return;
  const listener = (): void => {
    if (isEmittingExit || !get(process, "_exiting")) return;
    exit();
    last(true);
    later(() => last(false));
  };
  process.on("exit", listener);
  ifSetUpFails(() => process.off("exit", listener));
}
