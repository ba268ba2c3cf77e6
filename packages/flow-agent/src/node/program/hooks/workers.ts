import { join } from "node:path";
import threads, { type Worker, type WorkerOptions } from "node:worker_threads";
import { createBuffer, type Shared, State, type ThreadBuffer } from "../../shared/memory.js";
import { requireOption, separateRequires } from "../../shared/node-options.js";
import { PRELOAD } from "../../shared/settings.js";
import { wrap } from "../patch/wrap.js";

const KEY = "flow-agent";

/** What a worker gets from the thread that starts it. */
interface Inheritance {
  shared: Shared;
  buffer: ThreadBuffer;
  /** Set if NODE_OPTIONS had to be changed for the worker: what the program gave it. */
  nodeOptions?: { given: string | undefined };
}

const { BroadcastChannel, getEnvironmentData, receiveMessageOnPort, setEnvironmentData } = threads;

const { get } = Reflect;
const View = Proxy;

/** A copy would lose the options that are inherited, or that a class's getters give. */
function withOption(options: WorkerOptions, name: keyof WorkerOptions, value: unknown): object {
  return new View({}, { get: (_, key) => (key === name ? value : get(options, key)) });
}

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

/**
 * Gives each new worker a buffer. `changed` is told how many run, when one has started or ended. Returns
 * a function that gives the buffers that are new: this thread's workers', and on the main thread all.
 */
export function hookWorkers(
  shared: Shared,
  dist: string,
  changed: (running: number) => void,
  beforeStart: () => void,
): () => ThreadBuffer[] {
  const preload = requireOption(dist);
  const started: ThreadBuffer[] = [];
  let running = 0;
  // A thread that is terminated cannot save its own workers' buffers, so the main thread has them too.
  let toMain: threads.BroadcastChannel | undefined;

  const receive = (buffer: ThreadBuffer): unknown => threads.isMainThread && started.push(buffer);

  wrap<Worker>(threads, "Worker", (args, proceed) => {
    beforeStart();
    if (!toMain) {
      toMain = new BroadcastChannel(shared.token);
      toMain.onmessage = ({ data }) => receive(data);
      toMain.unref();
    }
    const options = (args[1] ?? {}) as WorkerOptions;
    const buffer = createBuffer(threads.threadId, options.name || "worker");
    const inheritance: Inheritance = { shared, buffer };
    const env = options.env ?? process.env;
    if (typeof env !== "object") {
      // With SHARE_ENV, only new arguments make Node read NODE_OPTIONS again.
      if (options.execArgv && !process.env.NODE_OPTIONS?.includes(preload)) {
        args[1] = withOption(options, "execArgv", [
          "--require",
          join(dist, PRELOAD),
          ...options.execArgv,
        ]);
      }
    } else if (!env.NODE_OPTIONS?.includes(preload)) {
      inheritance.nodeOptions = { given: env.NODE_OPTIONS };
      args[1] = withOption(options, "env", {
        ...env,
        NODE_OPTIONS: `${preload} ${separateRequires(`${env.NODE_OPTIONS ?? ""}`, dist)}`,
      });
    }
    setEnvironmentData(KEY, inheritance as object);
    try {
      const worker = proceed();
      buffer.threadId = worker.threadId;
      started.push(buffer);
      if (!threads.isMainThread) toMain.postMessage(buffer);
      changed(++running);
      return worker.once("exit", () => {
        buffer.state[State.ended] = 1;
        changed(--running);
      });
    } finally {
      setEnvironmentData(KEY, undefined);
    }
  });

  return () => {
    for (;;) {
      const received = toMain && receiveMessageOnPort(toMain as never);
      if (!received) return started.splice(0);
      receive(received.message);
    }
  };
}
