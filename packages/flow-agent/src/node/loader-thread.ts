import type { InitializeHook, LoadHook } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { threadId } from "node:worker_threads";
import { lazyEngine } from "./program/bridge/lazy-engine.js";
import { librariesFor } from "./program/libraries/libraries.js";
import { type Instrument, instrumenter, instrumentLoaded } from "./program/loading/instrument.js";
import { type Handover, handOver } from "./program/loading/loader-preloads.js";
import { createProbe } from "./program/probe/probe.js";
import { bindProbe, hideProbes } from "./program/probe/realm.js";
import { createBuffer, type Shared, State } from "./shared/memory.js";

const NO_INSPECTION = {
  classOf: () => undefined,
  callOf: () => undefined,
  isThrownInto: () => false,
};

let instrument: Instrument | undefined;

/** These hooks are registered again after each other loader, and only the outermost may act. */
const claimed = new WeakSet<object>();

export const initialize: InitializeHook<Shared | Handover> = (shared) => {
  if ("env" in shared) return handOver(shared);
  if (instrument) return;
  // Node 21.0 and 21.1 have no import.meta.dirname.
  const dist = dirname(fileURLToPath(import.meta.url));
  // A hook cannot tell which thread a module is for, so probes may run here. Their events are dropped.
  const buffer = createBuffer(threadId, "loader");
  const probe = createProbe(
    shared,
    buffer,
    () => {
      buffer.state[State.position] = 0;
      buffer.state[State.marked] = 0;
    },
    NO_INSPECTION,
  );
  bindProbe(runInThisContext, probe, shared.token);
  hideProbes(runInThisContext, shared.token);
  // Last, since Node keeps the load hook even if this function throws.
  instrument = instrumenter(lazyEngine(shared, threadId, dist, librariesFor(shared.settings)));
};

export const load: LoadHook = async (url, context, nextLoad) => {
  const isOutermost = !claimed.has(context);
  claimed.add(context);
  const loaded = await nextLoad(url, context);
  return isOutermost && instrument ? instrumentLoaded(url, loaded, instrument) : loaded;
};
