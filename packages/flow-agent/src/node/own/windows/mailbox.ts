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
  ABANDONED_MS,
  ANSWER_FILE,
  controlDirectory,
  isPrivate,
  REQUEST_FILE,
} from "../../shared/control.js";
import { readFrom } from "../record/files.js";
import { isOverflow } from "../record/recording.js";

/** A request that has no answer yet, and the open file for that. */
export function takeRequest(): { text: string; answer: number } | undefined {
  const { uid, directory, request } = paths();
  // All that a paused process does, ten times a second.
  if (!existsSync(request)) return undefined;
  try {
    if (!isPrivate(lstatSync(controlDirectory(uid)), uid)) return undefined;
    const answerFile = `${directory}/${ANSWER_FILE}`;
    if (isAbandoned(request)) {
      unlinkSync(request);
      unlinkSync(answerFile);
      rmdirSync(directory);
      return undefined;
    }
    const text = Buffer.from(readFrom(request, 0)).toString();
    const answer = openSync(answerFile, constants.O_WRONLY | constants.O_APPEND);
    if (fstatSync(answer).size === 0) return { text, answer };
    closeSync(answer);
  } catch {
    // The controller has taken it back.
  }
  return undefined;
}

/** Why the request that `answer` belongs to no longer stands, if it does not. */
export function withdrawal(answer: number): "stop" | "abandoned" | undefined {
  try {
    // Another controller may have put its own in that place.
    if (fstatSync(answer).nlink === 0) return "stop";
    return isAbandoned(paths().request) ? "abandoned" : undefined;
  } catch (error) {
    if (isOverflow(error)) throw error;
    return "stop";
  }
}

function isAbandoned(request: string): boolean {
  return Math.abs(Date.now() - lstatSync(request).mtimeMs) > ABANDONED_MS;
}

/** Asked each time, since a server may give up root once it has started. */
function paths() {
  const uid = process.geteuid?.() ?? 0;
  const directory = `${controlDirectory(uid)}/${process.pid}`;
  return { uid, directory, request: `${directory}/${REQUEST_FILE}` };
}
