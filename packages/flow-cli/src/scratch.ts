import { mkdtempSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { onFile } from "flow-format";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `action` with a new directory named from `prefix`, which even a signal does not leave. */
export async function withScratch<T>(
  prefix: string,
  action: (directory: string) => Promise<T>,
): Promise<T> {
  const directory = onFile(dirname(prefix), () => mkdtempSync(prefix));
  const remove = (): void => {
    for (const signal of SIGNALS) process.off(signal, die);
    rmSync(directory, { recursive: true, force: true });
  };
  const die = (signal: NodeJS.Signals): void => {
    remove();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, die);
  try {
    return await action(directory);
  } finally {
    remove();
  }
}
