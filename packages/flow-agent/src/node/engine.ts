import { isolatedLoader } from "./isolate.js";
import type { Shared } from "./memory.js";
import type { Engine } from "./record/index.js";

/** Returns a function that gives this thread's {@link Engine}, loading it on the first call. */
export function lazyEngine(shared: Shared, threadId: number, dist: string): () => Engine {
  const load = isolatedLoader(dist);
  let engine: Engine | undefined;
  return () => {
    engine ??= new (load<typeof import("./record/index.js")>("engine.cjs").Engine)(
      shared,
      threadId,
      dist,
      load,
    );
    return engine;
  };
}
