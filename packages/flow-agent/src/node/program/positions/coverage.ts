import type { Profiler } from "node:inspector";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { type Injected, insertionsIn } from "../../shared/injected.js";
import { wrap } from "../patch/wrap.js";

const TAKE = "Profiler.takePreciseCoverage";

/**
 * Vitest and jest read V8's coverage against the text that they compiled. Returns a function to be
 * told of each script, with its code if that has probes. Offsets are then given as if it had none.
 */
export function correctCoverage(names: Injected): (location: string, code?: string) => void {
  const scripts = new Map<string, string>();
  const correct = (coverage?: Profiler.TakePreciseCoverageReturnType): void => {
    for (const { url, functions } of coverage?.result ?? []) {
      const code =
        scripts.get(url) ?? (url.startsWith("file:///") && scripts.get(fileURLToPath(url)));
      if (code) moveBack(functions, insertionsIn(code, names));
    }
  };

  const hook = (): void => {
    const require = createRequire(process.execPath);
    // The promise form keeps the callback form that it finds when it loads, so it loads first.
    const promises = require("node:inspector/promises");
    wrap<Promise<never>>(promises.Session.prototype, "post", ({ 0: method }, proceed) => {
      const result = proceed();
      // This runs before the caller's own reaction does.
      if (method === TAKE) result.then(correct, () => {});
      return result;
    });
    wrap(require("node:inspector").Session.prototype, "post", (args, proceed) => {
      const callback = args[args.length - 1];
      if (args[0] === TAKE && typeof callback === "function") {
        args[args.length - 1] = (error: unknown, coverage: never) => {
          correct(coverage);
          callback(error, coverage);
        };
      }
      return proceed();
    });
  };

  let hooked = false;
  return (location, code) => {
    // Early, since a runner may bind the session's method before it loads any code under test.
    if (!hooked && process.features.inspector) hook();
    hooked = true;
    if (code !== undefined) scripts.set(location, code);
  };
}

function moveBack(functions: Profiler.FunctionCoverage[], insertions: [number, number][]): void {
  const original = (offset: number): number => {
    let inserted = 0;
    for (const [start, end] of insertions) {
      if (start >= offset) break;
      inserted += Math.min(end, offset) - start;
    }
    return offset - inserted;
  };
  for (const each of functions) {
    each.ranges = each.ranges
      .map((range) => ({
        ...range,
        startOffset: original(range.startOffset),
        endOffset: original(range.endOffset),
      }))
      .filter(({ startOffset, endOffset }, index) => index === 0 || startOffset < endOffset);
  }
}
