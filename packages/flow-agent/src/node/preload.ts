import { writeSync } from "node:fs";
import module from "node:module";
import { runInThisContext } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { lazyEngine } from "./engine.js";
import { correctCoverage } from "./hooks/coverage.js";
import { type Instrument, instrumenter } from "./hooks/instrument.js";
import { hookLifetime } from "./hooks/lifetime.js";
import { hookModules } from "./hooks/modules.js";
import { prepareRealm } from "./hooks/realm.js";
import { watchChildren, watchLoaders } from "./hooks/unreachable.js";
import { hookTimeouts, hookVm } from "./hooks/vm.js";
import { hookWorkers, inherit } from "./hooks/workers.js";
import { injectedNames } from "./injected.js";
import { Control, createBuffer, createShared, type Shared, type ThreadBuffer } from "./memory.js";
import { createProbe } from "./probe.js";
import { SETTINGS_VARIABLE } from "./settings.js";

/** Wires one thread's recorder together. Node runs this file first in every thread. */
function start(shared: Shared, buffer: ThreadBuffer, dist: string): void {
  const engine = lazyEngine(shared, buffer.threadId, dist);
  const probe = createProbe(buffer, () => engine().empty(buffer));
  const loudly = instrumenter(engine);
  const instrument: Instrument = (source) => probe.quietly(() => loudly(source));
  const prepare = (evaluate: (script: string) => unknown): void =>
    prepareRealm(evaluate, probe, shared.token);
  const updateWorkers = (): void => probe.quietly(() => engine().updateWorkers(newWorkers()));
  const newWorkers = hookWorkers(shared, dist, updateWorkers);
  const ifRecording = (action: () => void) => (): void => {
    if (shared.control[Control.directory] === 0) return;
    updateWorkers();
    probe.quietly(action);
  };
  const { _cache: cache } = module as unknown as { _cache: object };

  prepare(runInThisContext);
  hookModules(instrument, shared, dist);
  watchLoaders((url) => probe.quietly(() => engine().reportLoader(url)));
  watchChildren(() => probe.quietly(() => engine().reportChild()));
  const noteScript = correctCoverage(injectedNames(shared.token));
  hookVm((source) => {
    const code = instrument(source);
    probe.quietly(() => noteScript(source.location, code === source.code ? undefined : code));
    return code;
  }, prepare);
  hookTimeouts((run) => {
    try {
      return probe.restoring(run);
    } finally {
      engine().recover();
    }
  });
  hookLifetime({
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
  });
  module.syncBuiltinESMExports();
}

const settings = process.env[SETTINGS_VARIABLE];
const inherited = inherit();
if (inherited) start(inherited.shared, inherited.buffer, import.meta.dirname);
else if (isMainThread && settings && process.permission) {
  writeSync(
    2,
    `flow-agent: process ${process.pid} is not recorded: it runs under Node's permission model\n`,
  );
} else if (isMainThread && settings) {
  start(createShared(JSON.parse(settings)), createBuffer(0, "main"), import.meta.dirname);
}
