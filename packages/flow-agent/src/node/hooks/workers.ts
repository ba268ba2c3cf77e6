import threads, { type Worker, type WorkerOptions } from "node:worker_threads";
import { requireOption } from "../settings.js";
import { createBuffer, type Shared, type ThreadBuffer } from "../shared.js";
import { wrap } from "./wrap.js";

const KEY = "flow-agent";

/** What a worker gets from the thread that starts it. */
interface Inheritance {
  shared: Shared;
  buffer: ThreadBuffer;
  /** Set if NODE_OPTIONS had to be changed for the worker: what the program gave it. */
  nodeOptions?: { given: string | undefined };
}

const { getEnvironmentData, setEnvironmentData } = threads;

/** Undefined on the main thread, and on the one that Node starts for loader hooks. */
export function inherit(): Inheritance | undefined {
  const inheritance = getEnvironmentData(KEY) as Inheritance | undefined;
  if (!inheritance) return undefined;
  setEnvironmentData(KEY, undefined);
  inheritance.buffer.threadId = threads.threadId;
  if (inheritance.nodeOptions) {
    const { given } = inheritance.nodeOptions;
    if (given === undefined) delete process.env.NODE_OPTIONS;
    else process.env.NODE_OPTIONS = given;
  }
  return inheritance;
}

/** Gives each new worker a buffer, which `started` is told of, with the worker. */
export function hookWorkers(
  shared: Shared,
  dist: string,
  started: (worker: Worker, buffer: ThreadBuffer) => void,
): void {
  const preload = requireOption(dist);
  wrap<Worker>(threads, "Worker", (args, proceed) => {
    const options = (args[1] ?? {}) as WorkerOptions;
    const inheritance: Inheritance = { shared, buffer: createBuffer(0, options.name || "worker") };
    const env = options.env ?? process.env;
    if (typeof env === "object" && !env.NODE_OPTIONS?.includes(preload)) {
      inheritance.nodeOptions = { given: env.NODE_OPTIONS };
      args[1] = {
        ...options,
        env: { ...env, NODE_OPTIONS: `${preload} ${env.NODE_OPTIONS ?? ""}` },
      };
    }
    setEnvironmentData(KEY, inheritance as object);
    try {
      const worker = proceed();
      inheritance.buffer.threadId = worker.threadId;
      started(worker, inheritance.buffer);
      return worker;
    } finally {
      setEnvironmentData(KEY, undefined);
    }
  });
}
