import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmdirSync,
  unlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { errorCode } from "../../bytes/errors.js";
import { readJournal } from "./journal.js";
import { listRecording } from "./layout.js";
import { isLive } from "./liveness.js";

const LOCK_FILE = ".flow-lock";
const STALE_LOCK_MS = 10_000;
const LOCK_PAUSE_MS = 2;
const MAX_REFUSALS = 500;

/** Creates `out`, and runs `action` while no other process can claim or clear it. */
export function whileLocked<T>(out: string, action: () => T): T {
  mkdirSync(out, { recursive: true });
  const lock = join(out, LOCK_FILE);
  for (let refusals = 0; ; ) {
    try {
      if (tryLock(lock)) break;
    } catch (error) {
      // Windows refuses all access to a file while another process is deleting it.
      if (errorCode(error) !== "EPERM" || ++refusals > MAX_REFUSALS) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_PAUSE_MS);
  }
  try {
    return action();
  } finally {
    attempt("ENOENT", () => unlinkSync(lock));
  }
}

/** Takes the lock if it is free, and frees it if its holder is long gone. */
function tryLock(lock: string): boolean {
  if (attempt("EEXIST", () => closeSync(openSync(lock, "wx")))) return true;
  const touched = lstatSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  if (Math.abs(Date.now() - touched) > STALE_LOCK_MS) attempt("ENOENT", () => unlinkSync(lock));
  return false;
}

/** Whether a running process records in `out`, or in one of its process directories. */
export function isInUse(out: string): boolean {
  const { processes } = listRecording(out);
  return isLive(readJournal(out)) || processes.some((name) => isInUse(join(out, name)));
}

/** Under the lock: removes the recording in `out`, and no other file. */
export function clearRecording(out: string, lock: string = join(out, LOCK_FILE)): void {
  const { files, processes } = listRecording(out);
  for (const path of processes.map((name) => join(out, name))) {
    if (lstatSync(path).isSymbolicLink()) unlinkSync(path);
    else {
      clearRecording(path, lock);
      if (readdirSync(path).length === 0) rmdirSync(path);
    }
  }
  for (const name of files) {
    unlinkSync(join(out, name));
    utimesSync(lock, Date.now() / 1000, Date.now() / 1000);
  }
}

/** Under the lock: `out` itself if it holds no recording, or else a new `process-<n>` in it. */
export function nextDirectory(out: string): string {
  if (listRecording(out).files.length === 0) return out;
  for (let number = 2; ; number++) {
    const directory = join(out, `process-${number}`);
    if (attempt("EEXIST", () => mkdirSync(directory))) return directory;
  }
}

/** False if `operation` fails with the code that is to be expected. */
function attempt(expected: string, operation: () => unknown): boolean {
  try {
    operation();
    return true;
  } catch (error) {
    if (errorCode(error) === expected) return false;
    throw error;
  }
}
