import {
  closeSync,
  fstatSync,
  futimesSync,
  lstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { FlowError } from "flow-format";
import { errorCode } from "flow-format/internal";
import {
  controlDirectory,
  isPrivate,
  LEASE_FILE,
  LEASE_MS,
  REPORT_FILE,
} from "../../node/shared/control.js";
import { asOwner, type RunningProcess } from "./running.js";

/** The controller's side of a Node process's control directory. The jar has a class like it. */
export class ControlDirectory {
  private readonly path: string;
  /** Open, so that they stay this controller's if another one takes the directory over. */
  private readonly lease: number;
  private readonly report: number;

  /** Takes the directory, and puts in it a lease with this text. */
  constructor(
    private readonly running: RunningProcess,
    text: string,
  ) {
    this.path = join(running.rootPrefix + controlDirectory(running.uid), `${running.ownPid}`);
    [this.lease, this.report] = asOwner(running, () => {
      claim(this.path, running);
      const report = openSync(join(this.path, REPORT_FILE), "wx+");
      const draft = join(this.path, "draft");
      const lease = openSync(draft, "wx");
      writeFileSync(lease, text);
      renameSync(draft, join(this.path, LEASE_FILE));
      return [lease, report];
    });
  }

  renew(): void {
    futimesSync(this.lease, new Date(), new Date());
  }

  /** Asks the recorder to stop. */
  release(): void {
    this.remove(join(this.path, LEASE_FILE));
  }

  /** The whole lines of the report so far. */
  read(): string {
    const bytes = Buffer.alloc(fstatSync(this.report).size);
    const text = bytes.toString("utf8", 0, readSync(this.report, bytes, 0, bytes.length, 0));
    return text.slice(0, text.lastIndexOf("\n") + 1);
  }

  close(): void {
    this.remove(this.path);
    closeSync(this.lease);
    closeSync(this.report);
  }

  /** Removes nothing once the lease has expired, since the path may then be another controller's. */
  private remove(path: string): void {
    if (fstatSync(this.report).nlink === 0) return;
    asOwner(this.running, () => rmSync(path, { recursive: true, force: true }));
  }
}

/** Makes the process's directory, or takes it over from a controller that has died. */
function claim(directory: string, { pid, uid, rootPrefix }: RunningProcess): void {
  const parent = rootPrefix + controlDirectory(uid);
  makeDirectory(parent);
  if (!isPrivate(lstatSync(parent), uid)) {
    throw new FlowError(`${parent}: not a directory that user ${uid} alone can use; remove it`);
  }
  if (makeDirectory(directory)) return;
  const isFresh = (path: string): boolean =>
    Math.abs(Date.now() - (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0)) < LEASE_MS;
  if (![directory, join(directory, LEASE_FILE)].some(isFresh)) {
    rmSync(directory, { recursive: true, force: true });
    if (makeDirectory(directory)) return;
  }
  throw new FlowError(`process ${pid} is already recording`);
}

/** False if it exists. */
function makeDirectory(path: string): boolean {
  try {
    mkdirSync(path, 0o700);
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}
