import module from "node:module";
import { runInThisContext } from "node:vm";
import { lazyEngine } from "./engine.js";
import { correctCoverage } from "./hooks/coverage.js";
import { type Instrument, instrumenter } from "./hooks/instrument.js";
import { hookLifetime, type Lifetime } from "./hooks/lifetime.js";
import { hookLoadEnvFile } from "./hooks/load-env-file.js";
import { holdPreloads } from "./hooks/loader-preloads.js";
import { hookModules } from "./hooks/modules.js";
import { bindProbe, type Evaluate, hideProbes } from "./hooks/realm.js";
import { correctColumns } from "./hooks/stack-columns.js";
import { watchChildren, watchLoaders } from "./hooks/unreachable.js";
import { hookTimeouts, hookVm } from "./hooks/vm.js";
import { hookWorkers, inherit } from "./hooks/workers.js";
import { allOrNothing } from "./hooks/wrap.js";
import { injectedNames } from "./injected.js";
import { Control, createBuffer, createShared, type Shared, type ThreadBuffer } from "./memory.js";
import { hasEarlierPreload } from "./node-options.js";
import { createProbe } from "./probe.js";
import type { Settings } from "./settings.js";

type Say = (message: string) => void;

/** The gate calls this in every thread, with `settings` in the main one. If it throws, no hook stays. */
export function startThread(settings: Settings | undefined, dist: string, say: Say): void {
  const thread = settings
    ? { shared: createShared(settings), buffer: createBuffer(0, "main") }
    : inherit();
  if (thread) allOrNothing(() => start(thread.shared, thread.buffer, dist, say));
  else holdPreloads();
  module.syncBuiltinESMExports();
}

/** Wires one thread's recorder together. */
function start(shared: Shared, buffer: ThreadBuffer, dist: string, say: Say): void {
  const engine = lazyEngine(shared, buffer.threadId, dist);
  // Every thread needs it by its end, and now a failure cannot reach the program.
  engine();
  const probe = createProbe(buffer, () => engine().empty(buffer));
  const loudly = instrumenter(engine);
  const instrument: Instrument = (source) => probe.quietly(() => loudly(source));
  const correctStacks = correctColumns((action) =>
    shared.control[Control.directory] === 0 ? undefined : probe.quietly(() => action(engine())),
  );
  const realms = {
    hide: (evaluate: Evaluate) => hideProbes(evaluate, shared.token),
    bind(evaluate: Evaluate) {
      bindProbe(evaluate, probe, shared.token);
      correctStacks(evaluate("Error"));
    },
  };
  const updateWorkers = (): void => probe.quietly(() => engine().updateWorkers(newWorkers()));
  const newWorkers = hookWorkers(shared, dist, updateWorkers);
  const ifRecording = (action: () => void) => (): void => {
    if (shared.control[Control.directory] === 0) return;
    updateWorkers();
    probe.quietly(action);
  };
  const { _cache: cache } = module as unknown as { _cache: object };

  realms.bind(runInThisContext);
  realms.hide(runInThisContext);
  watchChildren(() => probe.quietly(() => engine().reportChild()), dist);
  hookLoadEnvFile(dist);
  const noteScript = correctCoverage(injectedNames(shared.token));
  hookVm((source) => {
    const code = instrument(source);
    probe.quietly(() => noteScript(source.location, code === source.code ? undefined : code));
    return code;
  }, realms);
  hookTimeouts((run) => {
    try {
      return probe.restoring(run);
    } finally {
      engine().recover();
    }
  });
  const lifetime: Lifetime = {
    tick: ifRecording(() => engine().tick(buffer)),
    save: ifRecording(() => engine().save(buffer)),
    exit() {
      updateWorkers();
      probe.quietly(() => engine().finish(buffer, cache));
    },
    last(isFinal) {
      // Later microtasks may still run, and no hook comes after them.
      probe.saveEach(ifRecording(() => engine().save(buffer, isFinal ? undefined : 0)));
    },
  };
  hookLifetime(lifetime, hasEarlierPreload(dist));
  // Last, since a hook of Node's loader thread cannot be taken back.
  hookModules(instrument, shared, dist, say);
  watchLoaders((url) => probe.quietly(() => engine().reportLoader(url)));
}
