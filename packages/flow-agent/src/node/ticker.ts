import { BroadcastChannel, receiveMessageOnPort, threadId, workerData } from "node:worker_threads";
import { lazyEngine } from "./program/bridge/lazy-engine.js";
import { Control, type Shared } from "./shared/memory.js";
import { TickerIs, tickerChannel } from "./shared/ticks.js";

// The worker that reads the clock for all threads of a process, until the recording stops.

const shared: Shared = workerData;
const channel = new BroadcastChannel(tickerChannel(shared.token));

function announce(is: number): void {
  Atomics.store(shared.control, Control.ticker, is);
  Atomics.notify(shared.control, Control.ticker);
}

try {
  const engine = lazyEngine(shared, threadId, import.meta.dirname)();
  announce(TickerIs.running);
  engine.keepTime(() => receiveMessageOnPort(channel as never)?.message);
  announce(TickerIs.absent);
} catch (error) {
  announce(TickerIs.failed);
  throw error;
} finally {
  channel.close();
}
