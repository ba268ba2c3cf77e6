import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  openSync,
  rmdirSync,
  unlinkSync,
} from "node:fs";
import {
  controlDirectory,
  isPrivate,
  LEASE_FILE,
  LEASE_MS,
  REPORT_FILE,
} from "../../shared/control.js";
import { readFrom } from "../record/files.js";
import { isOverflow } from "../record/recording.js";

/** The text of a lease whose report is still empty, and that report, open for appending. */
export function acceptLease(): { text: string; report: number } | undefined {
  const { uid, directory, lease } = paths();
  // All that a paused process does, ten times a second.
  if (!existsSync(lease)) return undefined;
  try {
    if (!isPrivate(lstatSync(controlDirectory(uid)), uid)) return undefined;
    const reportFile = `${directory}/${REPORT_FILE}`;
    if (hasExpired(lease)) {
      unlinkSync(lease);
      unlinkSync(reportFile);
      rmdirSync(directory);
      return undefined;
    }
    const text = Buffer.from(readFrom(lease, 0)).toString();
    const report = openSync(reportFile, constants.O_WRONLY | constants.O_APPEND);
    if (fstatSync(report).size === 0) return { text, report };
    closeSync(report);
  } catch {
    // The controller has released it.
  }
  return undefined;
}

/** Undefined while the lease of this report is held. Otherwise it was released, or has expired. */
export function leaseEnd(report: number): "stop" | "abandoned" | undefined {
  try {
    // Another controller may have put its own in that place.
    if (fstatSync(report).nlink === 0) return "stop";
    return hasExpired(paths().lease) ? "abandoned" : undefined;
  } catch (error) {
    if (isOverflow(error)) throw error;
    return "stop";
  }
}

function hasExpired(lease: string): boolean {
  return Math.abs(Date.now() - lstatSync(lease).mtimeMs) > LEASE_MS;
}

/** Asked each time, since a server may give up root once it has started. */
function paths() {
  const uid = process.geteuid?.() ?? 0;
  const directory = `${controlDirectory(uid)}/${process.pid}`;
  return { uid, directory, lease: `${directory}/${LEASE_FILE}` };
}
