import { readFileSync, statSync } from "node:fs";
import { errorCode } from "../../bytes/errors.js";

/** Recorders touch their journal far more often than this, unless they are busy or stopped. */
const HEARTBEAT_MS = 3000;

/** How long a silent journal is believed, where its process cannot be told from a later one. */
const SILENCE_MS = 3_600_000;

/** The boot time is in whole seconds, and some file systems keep times no finer. */
const CLOCK_SLACK_MS = 2000;

/** Linux gives times in /proc in hundredths of a second, on every machine. */
const TICK_MS = 10;

/** What a journal says about the process that writes it. */
interface Writer {
  file: string;
  pid: number | undefined;
  started?: number | undefined;
  end: string | undefined;
}

/** Whether the process that began this journal is still writing its recording. */
export function isLive(journal: Writer | undefined): boolean {
  if (journal?.pid === undefined || journal.end) return false;
  const { pid } = journal;
  const touched = statSync(journal.file).mtimeMs;
  const silence = Date.now() - touched;
  // Our own ID in another's journal means a container, where every run is process 1.
  if (!(pid > 0) || pid === process.pid) return silence < HEARTBEAT_MS;
  const status = statusOf(pid);
  if (!exists(pid) || status?.isZombie) return false;
  if (silence < HEARTBEAT_MS) return true;

  // The ID may have passed to another process since.
  if (status && (journal.started ?? status.started) !== status.started) return false;
  const boot = Number(/^btime (\d+)/m.exec(fromProc("stat"))?.[1]) * 1000;
  if (!status || Number.isNaN(boot)) return silence < SILENCE_MS;
  return boot + status.started * TICK_MS <= touched + CLOCK_SLACK_MS;
}

/** A process's state and its start, in ticks since the boot. Undefined where there is no /proc. */
export function statusOf(pid: number | "self"): { isZombie: boolean; started: number } | undefined {
  const line = fromProc(`${pid}/stat`);
  // The second field is the program's name in parentheses, which may hold anything.
  const { 0: state, 19: started } = line.slice(line.lastIndexOf(")") + 2).split(" ");
  return started
    ? { isZombie: state === "Z" || state === "X", started: Number(started) }
    : undefined;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function fromProc(name: string): string {
  try {
    return readFileSync(`/proc/${name}`, "utf8");
  } catch {
    return "";
  }
}
