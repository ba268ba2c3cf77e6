import { channel } from "node:diagnostics_channel";
import { join } from "node:path";
import threads from "node:worker_threads";
import { since } from "../../shared/clock.js";
import type { Opening } from "../../shared/engine.js";
import { Control, callsOf, type Shared, State, type ThreadBuffer } from "../../shared/memory.js";
import { addTick, type TickerData, TickerIs, Timed, tickerChannel } from "../../shared/ticks.js";

/** How long a first call waits for the ticker to start. */
const START_TIMEOUT_MS = 10_000;

const { BroadcastChannel, Worker, isMainThread } = threads;
const { add, compareExchange, load, notify, store, wait } = Atomics;
const { defineProperty, deleteProperty } = Reflect;

/** Starts the ticker, which is a worker of the main thread, and hands it this thread's buffer. */
export class TickerClient {
  private readonly bundle: string;

  constructor(
    private shared: Shared,
    private readonly buffer: ThreadBuffer,
    dist: string,
    private readonly say: (message: string) => void,
  ) {
    this.bundle = join(dist, "ticker.cjs");
  }

  /** Starts the ticker, if time is on, this is the main thread and there is none. */
  start(): void {
    const { control, settings } = this.shared;
    if (settings.interval === undefined || !isMainThread || control[Control.stopped]) return;
    if (compareExchange(control, Control.ticker, TickerIs.absent, TickerIs.starting)) return;
    this.launch();
  }

  /** Takes on a window's interval and clock. The other threads of a paused process wait for its ticker. */
  follow(opening: Opening): void {
    this.shared = { ...this.shared, settings: opening.settings, epoch: opening.epoch };
    const { paused, interval } = opening.settings;
    if (paused && interval !== undefined && isMainThread) this.launch();
  }

  /** Starts the ticker and waits for it, since calls would have no time until then. */
  isReady(): boolean {
    const { control, settings } = this.shared;
    if (settings.interval === undefined) return false;
    this.start();
    if (wait(control, Control.ticker, TickerIs.starting, START_TIMEOUT_MS) === "timed-out")
      this.fail("its thread did not start");
    return load(control, Control.ticker) === TickerIs.running;
  }

  /** Before this thread's first entry: has the ticker watch it. */
  join(): void {
    const { shared, buffer } = this;
    const { control } = shared;
    if (!this.isReady()) {
      buffer.state[State.timed] = Timed.over;
      return;
    }
    const toTicker = new BroadcastChannel(tickerChannel(shared.token));
    addTick(buffer, callsOf(buffer), buffer.state[State.depth], since(shared.epoch));
    buffer.state[State.timed] = Timed.now;
    toTicker.postMessage(buffer);
    add(control, Control.joined, 1);
    notify(control, Control.joined);
    toTicker.close();
  }

  private launch(): void {
    try {
      // With no variables and no arguments, it runs no preload. Its output is not piped to ours.
      const options = { env: {}, execArgv: [], stdout: true, stderr: true, name: "flow-agent" };
      const workerData: TickerData = { shared: this.shared, launched: since(this.shared.epoch) };
      const worker = unannounced(() => new Worker(this.bundle, { ...options, workerData }));
      worker.on("error", ({ message }: Error) => this.fail(message)).unref();
    } catch (error) {
      this.fail((error as Error).message);
    }
  }

  private fail(reason: string): void {
    store(this.shared.control, Control.ticker, TickerIs.failed);
    this.say(`process ${process.pid} records no time: ${reason}`);
  }
}

/** Makes a worker with no `worker` event, and no message on Node's diagnostics channel. */
function unannounced<T>(make: () => T): T {
  const { nextTick } = process;
  const subscribed = channel("worker_threads");
  try {
    process.nextTick = () => {};
    defineProperty(subscribed, "hasSubscribers", { value: false, configurable: true });
    return make();
  } finally {
    deleteProperty(subscribed, "hasSubscribers");
    process.nextTick = nextTick;
  }
}
