import { lstatSync, readdirSync, unlinkSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { CACHE_SIZE, CACHE_SUFFIX } from "../node/shared/settings.js";

/** Each file counts as this much at least, which bounds their number too. */
const MIN_SIZE = 16 * 1024;

/** Where Node processes keep the cache's directory. Undefined if they are to have none. */
export function cacheHome(): string | undefined {
  const { FLOW_AGENT_CACHE: given, XDG_CACHE_HOME: shared = "", LOCALAPPDATA } = process.env;
  if (given) return given === "off" ? undefined : resolve(given);
  if (isAbsolute(shared)) return shared;
  if (process.platform === "win32") return LOCALAPPDATA;
  try {
    const home = join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
    return isAbsolute(home) ? home : undefined;
  } catch {
    // A container's user may have no home.
    return undefined;
  }
}

/** Removes the entries that were used longest ago, until the rest fit. */
export function pruneCache(directory: string): void {
  try {
    const entries = readdirSync(directory)
      .filter((name) => name.endsWith(CACHE_SUFFIX))
      .map((name) => join(directory, name))
      .map((path) => {
        const { size, atimeMs, mtimeMs } = lstatSync(path);
        return { path, size: Math.max(size, MIN_SIZE), used: Math.max(atimeMs, mtimeMs) };
      });
    let total = 0;
    for (const { path, size } of entries.sort((a, b) => b.used - a.used)) {
      total += size;
      if (total > CACHE_SIZE) unlinkSync(path);
    }
  } catch {
    // Another launcher is at it, or the next one will be.
  }
}
