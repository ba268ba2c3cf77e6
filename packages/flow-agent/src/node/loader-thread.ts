import type { InitializeHook, LoadHook } from "node:module";
import { threadId } from "node:worker_threads";
import { lazyEngine } from "./engine.js";
import { type Instrument, instrumenter, instrumentLoaded } from "./hooks/instrument.js";
import type { Shared } from "./memory.js";

let instrument: Instrument | undefined;

/** These hooks are registered again after each other loader, and only the outermost may act. */
const claimed = new WeakSet<object>();

export const initialize: InitializeHook<Shared> = (shared) => {
  instrument ??= instrumenter(lazyEngine(shared, threadId, import.meta.dirname));
};

export const load: LoadHook = async (url, context, nextLoad) => {
  const isOutermost = !claimed.has(context);
  claimed.add(context);
  const loaded = await nextLoad(url, context);
  return isOutermost && instrument ? instrumentLoaded(url, loaded, instrument) : loaded;
};
