import type { ChildProcess } from "node:child_process";
import { constants } from "node:os";
import spawn from "cross-spawn";
import { isTerminal } from "flow-cli";

/** How the command ended. */
export interface Ending {
  /** Its exit status, or 128 plus the number of its signal. */
  status: number;
  signal: NodeJS.Signals | undefined;
}

const FORWARDED = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP", "SIGUSR1", "SIGUSR2"] as const;

/** Runs a command on this process's stdio, and passes signals on to it. */
export function run(
  [program, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<Ending> {
  let child: ChildProcess | undefined;
  const atTerminal = isTerminal(0) || isTerminal(1) || isTerminal(2);
  const forward = (signal: NodeJS.Signals): void => {
    // The terminal signals the whole job, and many programs take a second Ctrl-C for "at once".
    if (!atTerminal || (signal !== "SIGINT" && signal !== "SIGQUIT")) child?.kill(signal);
  };
  const signals = FORWARDED.filter((signal) => signal in constants.signals);
  // First, or a signal could end this process alone, and leave the command running.
  for (const signal of signals) process.on(signal, forward);
  return new Promise<Ending>((resolve, reject) => {
    child = spawn(program, args, { env, stdio: "inherit" });
    child.on("error", reject).on("exit", (status, signal) => {
      resolve({
        status: status ?? 128 + constants.signals[signal ?? "SIGKILL"],
        signal: signal ?? undefined,
      });
    });
  }).finally(() => {
    for (const signal of signals) process.off(signal, forward);
  });
}

/** Ends this process by the signal that ended the command, so that a calling script sees it. */
export function mirror({ signal }: Ending): void {
  // The others would dump our core, or mean something else to Node.
  if (signal && ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"].includes(signal)) {
    process.kill(process.pid, signal);
  }
}
