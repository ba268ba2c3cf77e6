import { mkdtempSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode, scratchError } from "flow-format/internal";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Only writes fail in these ways, and their errors name no file, or the one that was copied. */
const NO_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];

/**
 * Runs `action` with a new directory named from `prefix`, which even a signal does not leave. If
 * files cannot be written there, the error names the place.
 */
export async function withScratch<T>(
  prefix: string,
  action: (directory: string) => Promise<T>,
): Promise<T> {
  let directory: string;
  try {
    directory = mkdtempSync(prefix);
  } catch (error) {
    throw scratchError(dirname(prefix), error);
  }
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
  } catch (error) {
    throw NO_ROOM.includes(errorCode(error) ?? "") ? scratchError(dirname(prefix), error) : error;
  } finally {
    remove();
  }
}
