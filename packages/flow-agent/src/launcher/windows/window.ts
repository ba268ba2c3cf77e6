import { existsSync } from "node:fs";
import { relative } from "node:path";
import { UsageError } from "flow-cli";
import { FlowError, type Warn } from "flow-format";
import { measureProcess } from "flow-format/internal";
import type { Settings } from "../../node/shared/settings.js";
import { sizeWarning } from "../large-recording.js";
import { scanWindow } from "../node-scan.js";
import { checkOptions, type WindowOptions } from "../options.js";
import { outOfWindow, type Reported, recordingPaths } from "../report.js";
import { locateSources } from "../source-paths.js";
import { summarizeWindow } from "../summary.js";
import type { Controller } from "./controller.js";
import { JvmController } from "./jvm-controller.js";
import { NodeController } from "./node-controller.js";
import { asOwner, findRunning, type RunningProcess } from "./running.js";

const POLL_MS = 50;

export interface WindowOutcome {
  /** The recording's directory, as an absolute path. */
  out: string;
  /** One line that says what was written where. */
  summary: string;
  /** 1 if an error cut it short, and otherwise 0. */
  status: number;
}

/** Opens a window, and waits until it has closed. `jar` is asked only for a JVM. */
export async function runWindow(
  pid: number,
  options: WindowOptions,
  jar: () => string,
  warn?: Warn,
): Promise<WindowOutcome> {
  checkOptions(options);
  const running = findRecordable(pid, options);
  const controller =
    running.runtime === "jvm"
      ? await JvmController.start(running, options, jar(), warn)
      : new NodeController(running, options, warn);
  let reported: Reported;
  try {
    await watch(controller, running, options, warn);
    reported = controller.reported();
  } finally {
    controller.dispose();
  }
  if (reported("awake").length === 0) throw new FlowError("stopped before anything was recorded");
  return asOwner(running, () => conclude(running, options, reported, warn));
}

function findRecordable(pid: number, { only }: WindowOptions): RunningProcess {
  const running = findRunning(pid);
  if (!running) throw new FlowError(`no such process: ${pid}`);
  const { uid, name, runtime } = running;
  if (![0, uid].includes(process.geteuid?.() ?? 0)) {
    throw new FlowError(`process ${pid} is another user's (${uid}); run this as that user or root`);
  }
  if (!runtime) throw new FlowError(`process ${pid} (${name}) is neither a JVM nor Node`);
  if (only && only !== runtime) throw new UsageError(`process ${pid} does not fit --only ${only}`);
  return running;
}

async function watch(
  controller: Controller,
  running: RunningProcess,
  options: WindowOptions,
  warn?: Warn,
) {
  const warnOfSize = sizeWarning(options.compress === "gzip", warn);
  let opened: number | undefined;
  for (;;) {
    if (options.signal?.aborted) controller.stop();
    const reported = controller.reported();
    if (options.onProgress && reported("awake").length > 0) {
      opened ??= performance.now();
      const { out, shown } = locateOut(running, options, reported);
      const sizes = asOwner(running, () =>
        recordingPaths({ out }, reported).map((path) => measureProcess(path).bytes),
      );
      const bytes = sizes.reduce((sum, size) => sum + size, 0);
      options.onProgress({ out: shown, elapsed: performance.now() - opened, bytes });
    }
    if (reported("awake").length > 0) {
      const { out } = locateOut(running, options, reported);
      asOwner(running, () => warnOfSize(() => recordingPaths({ out }, reported)));
    }
    // This passes on the recorder's messages, which belong after the line that says it has begun.
    if (controller.poll()) return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Where this process finds the window's directory, and what to call that. */
function locateOut({ rootPrefix }: RunningProcess, options: WindowOptions, reported: Reported) {
  const own = outOfWindow(reported);
  if (rootPrefix !== "" && !existsSync(own))
    return { out: rootPrefix + own, shown: rootPrefix + own };
  const fromHere = relative(".", own) || ".";
  return { out: own, shown: options.out ?? (fromHere.startsWith("..") ? own : fromHere) };
}

function conclude(
  running: RunningProcess,
  options: WindowOptions,
  reported: Reported,
  warn?: Warn,
): WindowOutcome {
  const { out, shown } = locateOut(running, options, reported);
  const recordings = recordingPaths({ out }, reported);
  locateSources(recordings, warn);
  let { target = [], scan = [] } = options;
  let scanned = reported("scanned");
  for (const text of reported("settings")) {
    const settings: Settings = JSON.parse(text);
    target = settings.target.map(([typed]) => typed);
    scanned = scanWindow({ ...settings, out }, recordings, warn);
    if (scan.length === 0) scan = settings.scan;
  }
  const withScan: Reported = (kind) => (kind === "scanned" ? scanned : reported(kind));
  return {
    out,
    summary: summarizeWindow(out, { target, scan, out: shown }, withScan),
    status: reported("closed").includes("error") ? 1 : 0,
  };
}
