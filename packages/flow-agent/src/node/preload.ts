import { appendFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { runBundle } from "flow-cli";
import { reportConfigFile } from "./program/environment/config-file.js";
import { adoptEnvFile } from "./program/environment/env-file.js";
import { runPreloads, yieldToOwnRequire } from "./shared/node-options.js";
import {
  type ReportKind,
  SETTINGS_VARIABLE,
  type Settings,
  type StartThread,
} from "./shared/settings.js";

// NODE_OPTIONS makes every thread of every Node run this first. That variable is as old as Node 6.12,
// so this is built for that release, and calls nothing newer before it has looked at the version.

const dist = import.meta.dirname;
const [major, minor] = process.versions.node.split(".").map(Number);
const threads: typeof import("node:worker_threads") | undefined =
  major >= 12 ? attempt(() => require("node:worker_threads")) : undefined;
const isMainThread = threads?.isMainThread ?? true;
const given = process.env[SETTINGS_VARIABLE];

/** For what the program can do without: stderr may be closed, and the launcher gone. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function say(message: string): void {
  attempt(() => writeSync(2, `flow-agent: ${message.replace(/[^ -~\xa0-\uffff]+/g, " ")}\n`));
}

/** Why this process cannot be recorded, if that is known without trying. */
function obstacle(): string | undefined {
  const { bun, deno, electron, node } = process.versions;
  if (bun || deno) return `${bun ? "Bun" : "Deno"} is not Node`;
  if (electron && ["renderer", "worker"].indexOf(Reflect.get(process, "type")) >= 0)
    return "it is a page of Electron";
  if (major < 20 || (major === 20 && minor < 11)) return `Node ${node} is older than 20.11`;
  if (process.permission) return "it runs under Node's permission model";
  if (typeof SharedArrayBuffer !== "function") return "it has no SharedArrayBuffer";
  return undefined;
}

function readSettings(text: string): Settings {
  const settings: Settings = attempt(() => JSON.parse(text)) ?? {};
  const { root, out, report, target, exclude } = settings;
  const hasPaths = [root, out, report].every((each) => typeof each === "string");
  if (hasPaths && Array.isArray(target) && Array.isArray(exclude)) return settings;
  throw new Error(`${SETTINGS_VARIABLE} is not as flow-agent wrote it`);
}

/** Starts this thread's recorder. Returns the reason if that failed. */
function startRecorder(): string | undefined {
  try {
    const recorder = runBundle<{ startThread: StartThread }>(join(dist, "recorder.cjs"), require);
    recorder.startThread(isMainThread && given ? readSettings(given) : undefined, dist, say);
    return undefined;
  } catch (error) {
    return `the set-up failed: ${String((error as Error)?.message ?? error).split("\n")[0]}`;
  }
}

function decline(reason: string): void {
  const who = isMainThread ? "process" : `thread ${threads?.threadId} of process`;
  say(`${who} ${process.pid} is not recorded: ${reason}`);
  const kind: ReportKind = "unsupported";
  if (isMainThread && given)
    attempt(() => appendFileSync(readSettings(given).report, `${kind}\t${reason}\n`));
}

if (isMainThread && major >= 22) attempt(() => reportConfigFile(dist, say));
const preloads = attempt(() => threads && adoptEnvFile(threads, dist, say)) ?? [];
let isRunning = false;
// A worker may have been given no variables, and still has its parent's recorder.
if (given || !isMainThread) {
  const known = obstacle();
  const reason = known ?? startRecorder();
  isRunning = reason === undefined;
  // The main thread has spoken for the whole process.
  if (reason && (isMainThread || !known)) decline(reason);
}
if (isMainThread && major >= 12) attempt(() => yieldToOwnRequire(dist, isRunning));
// These are the program's, and so are their errors.
runPreloads(preloads);
