import { rmSync } from "node:fs";

export const controlDirectory = (pid, uid = process.getuid()) => `/tmp/flow-tools-${uid}/${pid}`;

/** A killed window leaves it, and a later test's process may get the same ID. */
export const removeControlDirectory = (pid) =>
  rmSync(controlDirectory(pid), { recursive: true, force: true, maxRetries: 3 });
