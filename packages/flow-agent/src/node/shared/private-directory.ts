import { lstatSync, mkdirSync } from "node:fs";
import { join } from "node:path";

/**
 * A directory under `parent` that outlives the run, and that only this user can write. Undefined if
 * it cannot be made, or if someone else has made it first.
 */
export function privateDirectory(parent: string): string | undefined {
  const uid = process.getuid?.();
  const path = join(parent, `flow-tools-${uid ?? "user"}`);
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 });
    const stats = lstatSync(path);
    const isOurs = uid === undefined || (stats.uid === uid && (stats.mode & 0o077) === 0);
    return stats.isDirectory() && isOurs ? path : undefined;
  } catch {
    return undefined;
  }
}
