import type { CreateEngine, Engine } from "../../shared/engine.js";
import type { LibrarySource } from "../../shared/library-source.js";
import type { Shared } from "../../shared/memory.js";
import { isolatedLoader } from "./isolate.js";

/** Returns a function that gives this thread's {@link Engine}, loading it on the first call. */
export function lazyEngine(
  shared: Shared,
  threadId: number,
  dist: string,
  libraries: LibrarySource[] = [],
): () => Engine {
  const load = isolatedLoader(dist, shared.settings.gzip);
  let engine: Engine | undefined;
  return () => {
    engine ??= load<{ createEngine: CreateEngine }>("engine.cjs").createEngine(
      shared,
      threadId,
      dist,
      load,
      libraries,
    );
    return engine;
  };
}
