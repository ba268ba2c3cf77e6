import { lstatSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { isPrivate } from "./control.js";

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
    const isOurs = uid === undefined ? stats.isDirectory() : isPrivate(stats, uid);
    return isOurs ? path : undefined;
  } catch {
    return undefined;
  }
}
