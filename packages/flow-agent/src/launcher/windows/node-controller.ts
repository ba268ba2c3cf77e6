import { UsageError } from "flow-cli";
import { FlowError, type Warn } from "flow-format";
import { PRELOAD, SETTINGS_VARIABLE, type Settings } from "../../node/shared/settings.js";
import { nodeSettingChanges } from "../node-environment.js";
import { normalize, type WindowOptions } from "../options.js";
import { outOfWindow, parseReport, type Reported } from "../report.js";
import { ControlDirectory } from "./control-directory.js";
import type { Controller } from "./controller.js";
import { descendantsOf, findRunning, type RunningProcess } from "./running.js";

/** How long the process may take to open a window, or to close it. */
const TIMEOUT_MS = 5000;

/** Opens a window in a paused Node process. */
export class NodeController implements Controller {
  private readonly directory: ControlDirectory;
  private waitingSince = performance.now();
  private isAwake = false;
  private isStopping = false;
  private said = 0;

  constructor(
    private readonly running: RunningProcess,
    options: WindowOptions,
    private readonly warn?: Warn,
  ) {
    if (running.environment && !isPaused(running)) throw new FlowError(notPaused(running));
    const changes = JSON.stringify(nodeSettingChanges(normalize(options)));
    this.directory = new ControlDirectory(running, changes);
  }

  reported(): Reported {
    return parseReport(this.directory.read());
  }

  poll(): boolean {
    const { pid, environment } = this.running;
    const hasEnded = !findRunning(pid);
    const reported = this.reported();
    for (const message of reported("say").slice(this.said)) this.warn?.(message);
    this.said = reported("say").length;
    for (const message of reported("misuse")) throw new UsageError(message);
    for (const message of reported("error")) throw new FlowError(message);
    if (reported("closed").length > 0) return true;

    this.directory.renew();
    if (!this.isAwake && reported("awake").length > 0) {
      this.isAwake = true;
      this.waitingSince = performance.now();
    }
    const waited = performance.now() - this.waitingSince;
    if (!this.isAwake) {
      if (hasEnded) throw new FlowError(`process ${pid} ended before it was recorded`);
      if (waited < TIMEOUT_MS) return this.isStopping;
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
      if (duration !== undefined && waited > duration + TIMEOUT_MS) this.stop();
      return false;
    }
    if (waited < TIMEOUT_MS) return false;
    throw new FlowError(
      `process ${pid} is stopped or blocked; it will finish ${outOfWindow(reported)} when it runs again`,
    );
  }

  stop(): void {
    if (this.isStopping) return;
    this.isStopping = true;
    this.waitingSince = performance.now();
    this.directory.release();
  }

  dispose(): void {
    this.directory.close();
  }
}

function settingsOf({ environment }: RunningProcess): string | undefined {
  const isPreloaded = environment?.get("NODE_OPTIONS")?.includes(PRELOAD);
  return isPreloaded ? environment?.get(SETTINGS_VARIABLE) : undefined;
}

function isPaused(running: RunningProcess | undefined): boolean {
  return running?.runtime === "node" && /[{,]"paused":true/.test(settingsOf(running) ?? "");
}

function notPaused(running: RunningProcess): string {
  const { pid } = running;
  const why = settingsOf(running) ? "is already recording, since it was" : "is Node, and was";
  const below = descendantsOf(pid).filter((each) => isPaused(findRunning(each)));
  const advice =
    below.length > 0
      ? `paused below it: ${below.join(", ")}`
      : "start it with: flow-agent --paused --target PREFIX -- COMMAND";
  return `process ${pid} ${why} not started paused; ${advice}`;
}
