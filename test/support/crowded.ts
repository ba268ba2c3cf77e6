import { existsSync, mkdtempSync, statfsSync } from "node:fs";
import { onTestFinished } from "vitest";
import { directory, run } from "./shell.js";

/** A directory for 100,000 files, removed after the test. Where it can be, it is in memory. */
export function crowdedDirectory() {
  const { bavail, bsize } = existsSync("/dev/shm") ? statfsSync("/dev/shm") : {};
  if (!(bavail * bsize > 2e9)) return directory();
  const path = mkdtempSync("/dev/shm/flow-tests-");
  onTestFinished(() => run(["rm", "-r", path]));
  return path;
}
