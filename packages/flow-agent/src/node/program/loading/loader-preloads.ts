import module from "node:module";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import {
  hasEarlierPreload,
  nodeFlags,
  requireOption,
  runPreloads,
} from "../../shared/node-options.js";
import { wrap } from "../patch/wrap.js";

// Node runs every --require again on its loader thread. While that thread exists only for us, the
// program's preloads wait in a list there. They run when the program registers a loader itself.

const KEY = "flow-agent waiting preloads";

/** What the loader thread is sent when the program first registers a loader. */
export interface Handover {
  env: NodeJS.ProcessEnv;
}

const waiting = (): string[] | undefined => getEnvironmentData(KEY) as string[] | undefined;

/** Runs `start`, which starts the loader thread, so that the program's preloads wait there. */
export function withPreloadsWaiting(
  start: () => void,
  dist: string,
  say: (message: string) => void,
): void {
  if (/(^| )--(experimental[-_])?loader[= ]/.test(nodeFlags())) {
    start();
    return;
  }
  setEnvironmentData(KEY, []);
  try {
    if (hasEarlierPreload(dist)) startWithOursFirst(start, dist, say);
    else start();
  } finally {
    setEnvironmentData(KEY, undefined);
  }
}

/** Node takes no options for that thread, but reads them from an object that inherits these. */
function startWithOursFirst(start: () => void, dist: string, say: (message: string) => void): void {
  const NODE_OPTIONS = `${requireOption(dist)} ${process.env.NODE_OPTIONS}`;
  const options = { env: { ...process.env, NODE_OPTIONS }, execArgv: process.execArgv };
  try {
    for (const [name, value] of Object.entries(options))
      Object.defineProperty(Object.prototype, name, { value, writable: true, configurable: true });
    start();
    return;
  } catch (error) {
    // A thread cannot be given the options that act on a whole process.
    if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_INVALID_EXEC_ARGV") throw error;
  } finally {
    for (const name of Object.keys(options)) Reflect.deleteProperty(Object.prototype, name);
  }
  say(
    `process ${process.pid} runs a --require again on Node's loader thread; put it after $NODE_OPTIONS to have it run once`,
  );
  start();
}

/** On a loader thread that we have started, puts the preloads that follow ours on the list. */
export function holdPreloads(): void {
  if (!waiting()) return;
  wrap(module, "_load", ({ 0: request, 1: parent }, proceed) => {
    const list = (parent as NodeJS.Module | undefined)?.id === "internal/preload" && waiting();
    return list ? list.push(request as string) : proceed();
  });
}

/** Makes the loader thread what it would be if the program had just started it. */
export function handOver({ env }: Handover): void {
  const list = waiting();
  if (!list) return;
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  setEnvironmentData(KEY, undefined);
  runPreloads(list);
}
