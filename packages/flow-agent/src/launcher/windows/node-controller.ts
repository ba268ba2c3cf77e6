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
import { UsageError } from "flow-cli";
import { FlowError, type Warn } from "flow-format";
import { errorCode } from "flow-format/internal";
import {
  ABANDONED_MS,
  ANSWER_FILE,
  controlDirectory,
  isPrivate,
  REQUEST_FILE,
} from "../../node/shared/control.js";
import { PRELOAD, SETTINGS_VARIABLE, type Settings } from "../../node/shared/settings.js";
import { nodeSettingChanges } from "../node-environment.js";
import { normalize, type WindowOptions } from "../options.js";
import { outOfWindow, parseReport, type Reported } from "../report.js";
import type { Controller } from "./controller.js";
import { asOwner, descendantsOf, findRunning, type Running } from "./running.js";

/** How long the process may take to open a window, or to close it. */
const PATIENCE_MS = 5000;

/** Wakes a paused Node process. */
export class NodeController implements Controller {
  private readonly directory: string;
  /** Open, so that they stay this controller's if another one takes the directory over. */
  private readonly request: number;
  private readonly answer: number;
  private waitingSince = performance.now();
  private isAwake = false;
  private isStopping = false;
  private said = 0;

  constructor(
    private readonly running: Running,
    options: WindowOptions,
    private readonly warn?: Warn,
  ) {
    if (running.environment && !isPaused(running)) throw new FlowError(notPaused(running));
    const changes = JSON.stringify(nodeSettingChanges(normalize(options)));
    this.directory = join(running.view + controlDirectory(running.uid), `${running.ownPid}`);
    [this.request, this.answer] = asOwner(running, () => {
      claim(this.directory, running);
      const answer = openSync(join(this.directory, ANSWER_FILE), "wx+");
      const draft = join(this.directory, "draft");
      const request = openSync(draft, "wx");
      writeFileSync(request, changes);
      renameSync(draft, join(this.directory, REQUEST_FILE));
      return [request, answer];
    });
  }

  reported(): Reported {
    const bytes = Buffer.alloc(fstatSync(this.answer).size);
    const text = bytes.toString("utf8", 0, readSync(this.answer, bytes, 0, bytes.length, 0));
    return parseReport(text.slice(0, text.lastIndexOf("\n") + 1));
  }

  isOver(): boolean {
    const { pid, environment } = this.running;
    const hasEnded = !findRunning(pid);
    const reported = this.reported();
    for (const message of reported("say").slice(this.said)) this.warn?.(message);
    this.said = reported("say").length;
    for (const message of reported("misuse")) throw new UsageError(message);
    for (const message of reported("error")) throw new FlowError(message);
    if (reported("closed").length > 0) return true;

    futimesSync(this.request, new Date(), new Date());
    if (!this.isAwake && reported("awake").length > 0) {
      this.isAwake = true;
      this.waitingSince = performance.now();
    }
    const waited = performance.now() - this.waitingSince;
    if (!this.isAwake) {
      if (hasEnded) throw new FlowError(`process ${pid} ended before it was recorded`);
      if (waited < PATIENCE_MS) return this.isStopping;
      const doubt = environment
        ? "it said at its start that it cannot be recorded"
        : "it was not started with --paused";
      throw new FlowError(
        `process ${pid} does not answer: it is stopped, its event loop is blocked, or ${doubt}`,
      );
    }
    if (hasEnded) return true;
    if (!this.isStopping) {
      const { duration }: Settings = JSON.parse(reported("settings")[0]);
      // It is late only if it is blocked, and then this must not wait for ever.
      if (duration !== undefined && waited > duration + PATIENCE_MS) this.stop();
      return false;
    }
    if (waited < PATIENCE_MS) return false;
    throw new FlowError(
      `process ${pid} is stopped or blocked; it will finish ${outOfWindow(reported)} when it runs again`,
    );
  }

  stop(): void {
    if (this.isStopping) return;
    this.isStopping = true;
    this.waitingSince = performance.now();
    this.remove(join(this.directory, REQUEST_FILE));
  }

  dispose(): void {
    this.remove(this.directory);
    closeSync(this.request);
    closeSync(this.answer);
  }

  private remove(path: string): void {
    if (fstatSync(this.answer).nlink === 0) return;
    asOwner(this.running, () => rmSync(path, { recursive: true, force: true }));
  }
}

/** Makes the process's directory, or takes it over from a controller that has died. */
function claim(directory: string, { pid, uid, view }: Running): void {
  const parent = view + controlDirectory(uid);
  makeDirectory(parent);
  if (!isPrivate(lstatSync(parent), uid)) {
    throw new FlowError(`${parent}: not a directory that user ${uid} alone can use; remove it`);
  }
  if (makeDirectory(directory)) return;
  const isFresh = (path: string): boolean =>
    Math.abs(Date.now() - (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0)) <
    ABANDONED_MS;
  if (![directory, join(directory, REQUEST_FILE)].some(isFresh)) {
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

function settingsOf({ environment }: Running): string | undefined {
  const isPreloaded = environment?.get("NODE_OPTIONS")?.includes(PRELOAD);
  return isPreloaded ? environment?.get(SETTINGS_VARIABLE) : undefined;
}

function isPaused(running: Running | undefined): boolean {
  return running?.runtime === "node" && /[{,]"paused":true/.test(settingsOf(running) ?? "");
}

function notPaused(running: Running): string {
  const { pid } = running;
  const why = settingsOf(running) ? "is already recording, since it was" : "is Node, and was";
  const below = descendantsOf(pid).filter((each) => isPaused(findRunning(each)));
  const advice =
    below.length > 0
      ? `paused below it: ${below.join(", ")}`
      : "start it with: flow-agent --paused --target PREFIX -- COMMAND";
  return `process ${pid} ${why} not started paused; ${advice}`;
}
