import module from "node:module";
import { runInThisContext } from "node:vm";
import { lazyEngine } from "./program/bridge/lazy-engine.js";
import { realFs } from "./program/bridge/real-fs.js";
import { hookLoadEnvFile } from "./program/environment/load-env-file.js";
import { hookLifetime, type Lifetime } from "./program/hooks/lifetime.js";
import { ProcessStatus } from "./program/hooks/process-status.js";
import { TickerClient } from "./program/hooks/ticker-client.js";
import { watchChildren, watchLoaders } from "./program/hooks/unreachable.js";
import { hookWorkers, inherit } from "./program/hooks/workers.js";
import { installLibraries } from "./program/libraries/install.js";
import { librariesFor } from "./program/libraries/libraries.js";
import { hookLinks } from "./program/links/hooks.js";
import { type Instrument, instrumenter } from "./program/loading/instrument.js";
import { holdPreloads } from "./program/loading/loader-preloads.js";
import { hookModules } from "./program/loading/modules.js";
import { hookTimeouts, hookVm } from "./program/loading/vm.js";
import { noteAskers } from "./program/named/askers.js";
import { NamedCalls } from "./program/named/named-calls.js";
import { allOrNothing } from "./program/patch/wrap.js";
import { correctCoverage } from "./program/positions/coverage.js";
import { correctColumns } from "./program/positions/stack-columns.js";
import { correctUncaughtLine } from "./program/positions/uncaught-line.js";
import { installGate } from "./program/probe/gate.js";
import { createProbe } from "./program/probe/probe.js";
import { bindProbe, type Evaluate, hideProbes } from "./program/probe/realm.js";
import { hookSpans } from "./program/spans/spans.js";
import { newEpoch, since } from "./shared/clock.js";
import { injectedNames } from "./shared/injected.js";
import {
  Control,
  callsOf,
  createBuffer,
  createShared,
  hasWindows,
  type Shared,
  type ThreadBuffer,
} from "./shared/memory.js";
import { hasEarlierPreload } from "./shared/node-options.js";
import type { StartThread } from "./shared/settings.js";

type Say = (message: string) => void;

/** The preload calls this in every thread. If it throws, no hook stays. */
export const startThread: StartThread = (settings, dist, say) => {
  // To a fraction of a millisecond, where the processes of a run share a time axis.
  const wall = settings?.interval && performance.timeOrigin + performance.now();
  const thread = settings
    ? { shared: createShared(settings, newEpoch(wall)), buffer: createBuffer(0, "main") }
    : inherit();
  if (thread) allOrNothing(() => start(thread.shared, thread.buffer, dist, say));
  else holdPreloads();
  module.syncBuiltinESMExports();
};

/** Wires one thread's recorder together. */
function start(shared: Shared, buffer: ThreadBuffer, dist: string, say: Say): void {
  const libraries = librariesFor(shared.settings);
  const engine = lazyEngine(shared, buffer.threadId, dist, libraries);
  // Every thread needs it by its end, and now a failure cannot reach the program.
  const { inspection } = engine();
  const ticker = new TickerClient(shared, buffer, dist, say);
  const empty = (): void => engine().empty(buffer);
  const probe = createProbe(shared, buffer, empty, inspection, () => ticker.join());
  const links = shared.settings.async ? hookLinks(shared, buffer, probe) : undefined;
  const spans = hookSpans(shared, buffer, probe, engine, say, links?.leaveCause);
  const named = new NamedCalls(probe, engine, links?.links);
  named.follow(shared.settings);
  probe.watchCatches((value) => named.instant(named.caught(value)));
  const noteAsker = noteAskers(spans.trackers, links?.links);
  const notify = installLibraries(
    libraries,
    spans,
    { named, noteAsker },
    {
      unrecognised: (name) => probe.quietly(() => engine().reportUnrecognised(name)),
      isRecognised: (name) => probe.quietly(() => engine().isRecognised(name)),
    },
  );
  const instrumentSource = instrumenter(engine);
  const instrument: Instrument = (source) => {
    // Until the first call, this is part of getting ready.
    const isEarly = shared.settings.duration && buffer.threadId === 0 && callsOf(buffer) === 0;
    const began = isEarly && !shared.settings.paused ? since(shared.epoch) : undefined;
    const code = probe.quietly(() => instrumentSource(source));
    if (began !== undefined) shared.delay[0] += since(shared.epoch) - began;
    return code;
  };
  const status = new ProcessStatus(shared, buffer, probe, realFs());
  const hasProbes = (): boolean =>
    shared.settings.paused || shared.control[Control.directory] !== 0;
  const correctStacks = correctColumns((action) =>
    hasProbes() ? probe.quietly(() => action(engine())) : undefined,
  );
  const realms = {
    hide: (evaluate: Evaluate) => hideProbes(evaluate, shared.token),
    bind(evaluate: Evaluate) {
      bindProbe(evaluate, probe, shared.token, notify, links?.makeCall);
      correctStacks(evaluate("Error"));
    },
  };
  const updateWorkers = (): void => probe.quietly(() => engine().updateWorkers(newWorkers()));
  const workersChanged = (running: number): void => {
    status.setWorkers(running);
    updateWorkers();
  };
  // A worker cannot start the ticker, which would end with it, and by its first call we may be blocked.
  const newWorkers = hookWorkers(shared, dist, workersChanged, () =>
    probe.quietly(() => ticker.start()),
  );
  const ifRecording = (action: () => void) => (): void => {
    if (shared.control[Control.directory] === 0) return;
    probe.throws.settle();
    updateWorkers();
    probe.quietly(action);
  };
  const gate = hasWindows(shared.settings)
    ? installGate(shared, buffer, probe, engine, {
        prepare: updateWorkers,
        changed(opening) {
          links?.follow(opening?.settings);
          spans.follow(opening?.settings);
          named.follow(opening?.settings);
          if (opening) ticker.follow(opening);
        },
      })
    : undefined;
  const tick = ifRecording(() => engine().tick(buffer));
  const { _cache: cache } = module as unknown as { _cache: object };

  realms.bind(runInThisContext);
  realms.hide(runInThisContext);
  watchChildren(
    {
      unrecorded: () => probe.quietly(() => engine().reportChild()),
      started: (pid) => status.started(pid),
    },
    dist,
  );
  hookLoadEnvFile(dist);
  const noteScript = correctCoverage(injectedNames(shared.token));
  hookVm((source) => {
    const code = instrument(source);
    probe.quietly(() => noteScript(source.location, code === source.code ? undefined : code));
    return code;
  }, realms);
  hookTimeouts((run) => {
    // The ticker's start must not use up the program's time, or be cut short.
    if (shared.control[Control.directory] !== 0) probe.quietly(() => ticker.isReady());
    try {
      return probe.restoring(run);
    } finally {
      engine().recover();
    }
  });
  const lifetime: Lifetime = {
    tick() {
      gate?.tick();
      tick();
    },
    save: ifRecording(() => engine().save(buffer)),
    sending: () => status.saved(),
    exit() {
      probe.throws.settle();
      updateWorkers();
      probe.quietly(() => engine().finish(buffer, cache));
    },
    last(isFinal) {
      // Later microtasks may still run, and no hook comes after them.
      probe.saveEach(ifRecording(() => engine().save(buffer, isFinal ? undefined : 0)));
    },
  };
  if (buffer.threadId === 0) correctUncaughtLine(injectedNames(shared.token), hasProbes);
  hookLifetime(lifetime, hasEarlierPreload(dist));
  // Last, since a hook of Node's loader thread cannot be taken back.
  hookModules(instrument, shared, dist, say, () => probe.quietly(() => engine().isImporting()));
  watchLoaders((url) => probe.quietly(() => engine().reportLoader(url)));
  if (buffer.threadId !== 0) return;
  status.started(process.pid);
  shared.delay[0] = since(shared.epoch);
}
