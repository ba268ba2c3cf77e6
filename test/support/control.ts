import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { directory } from "./shell.js";

export const controlDirectory = (pid, uid = process.getuid()) => `/tmp/flow-tools-${uid}/${pid}`;

/** A killed window leaves it, and a later test's process may get the same ID. */
export const removeControlDirectory = (pid) =>
  rmSync(controlDirectory(pid), { recursive: true, force: true, maxRetries: 3 });

/** A new directory whose path a window's report has to escape. */
export function oddDirectory() {
  const path = join(directory(), "a\tb\\u0009");
  mkdirSync(path);
  return path;
}
