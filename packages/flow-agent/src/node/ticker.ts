import { BroadcastChannel, receiveMessageOnPort, threadId, workerData } from "node:worker_threads";
import { lazyEngine } from "./program/bridge/lazy-engine.js";
import { since } from "./shared/clock.js";
import { Control } from "./shared/memory.js";
import { type TickerData, TickerIs, tickerChannel } from "./shared/ticks.js";

// The worker that reads the clock for all threads of a process, until the recording stops.

const { shared, launched }: TickerData = workerData;
const channel = new BroadcastChannel(tickerChannel(shared.token));

function announce(is: number): void {
  Atomics.store(shared.control, Control.ticker, is);
  Atomics.notify(shared.control, Control.ticker);
}

try {
  const engine = lazyEngine(shared, threadId, import.meta.dirname)();
  shared.delay[0] += since(shared.epoch) - launched;
  announce(TickerIs.running);
  engine.keepTime(() => receiveMessageOnPort(channel as never)?.message);
  announce(TickerIs.absent);
} catch (error) {
  announce(TickerIs.failed);
  throw error;
} finally {
  channel.close();
}
