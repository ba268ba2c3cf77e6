// A controller wakes a paused process through files, as docs/design.md describes.

/** The controller touches this while it wants the window, and removes it to stop. */
export const REQUEST_FILE = "request";

/** The recorder answers here. The controller makes it, empty. */
export const ANSWER_FILE = "report";

/** A request that has not been touched for so long has lost its controller. */
export const ABANDONED_MS = 3000;

/** What to say on Windows in place of how to wake a process. */
export const NO_WAKING = "--pid is not available on Windows, so leave out --paused to record";

/** Not under TMPDIR, which differs between processes. Each process has its ID's directory in it. */
export const controlDirectory = (uid: number): string => `/tmp/flow-tools-${uid}`;

/** Whether `lstat` shows a real directory that no other user can use. */
export function isPrivate(stats: { uid: number; mode: number }, uid: number): boolean {
  const DIRECTORY = 0o40000;
  return stats.uid === uid && (stats.mode & 0o170077) === DIRECTORY;
}
