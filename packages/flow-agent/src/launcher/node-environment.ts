import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Wishes } from "../node/shared/control.js";
import { requireOption } from "../node/shared/node-options.js";
import { SETTINGS_VARIABLE, type Settings } from "../node/shared/settings.js";
import { cacheHome } from "./cache.js";
import { modulePrefixes } from "./module-prefixes.js";
import type { RecordOptions } from "./options.js";
import type { RunFiles } from "./run-files.js";

/** The variables with which every Node process records itself. */
export function nodeEnvironment(options: RecordOptions, files: RunFiles): NodeJS.ProcessEnv {
  const own = process.env.NODE_OPTIONS;
  return {
    NODE_OPTIONS: requireOption(files.dist) + (own ? ` ${own}` : ""),
    [SETTINGS_VARIABLE]: JSON.stringify(nodeSettings(options, files)),
  };
}

export function nodeSettings(options: RecordOptions, { out, ids, report }: RunFiles): Settings {
  const root = realpathSync(".");
  const { limit, debug = false, lines = false, throws = false, scan = [] } = options;
  const { tests = false, requests = false, time, interval = 1 } = options;
  return {
    root,
    ...modulePrefixes(options, root),
    // With debug, each function that is excluded is named as it is met.
    cache: debug || options.paused ? undefined : cacheHome(),
    jsonl: options.format === "jsonl",
    gzip: options.compress === "gzip",
    paused: options.paused ?? false,
    append: options.append ?? false,
    duration: options.duration,
    ...{ out, ids, report, limit, debug, lines, throws, tests, requests, scan },
    interval: time ? interval : undefined,
  };
}

/** What to ask of a paused process. It has only what was given. */
export function nodeWishes(options: RecordOptions): Wishes {
  const root = realpathSync(".");
  const { out, format, compress, scan = [], ids = options.optimize } = options;
  const { limit, duration, append, debug, lines, throws, tests, requests, time, interval } =
    options;
  const { target, exclude } = modulePrefixes(options, root);
  const given = {
    out: out && resolve(out),
    target: target.length > 0 ? target : undefined,
    exclude: exclude.length > 0 ? exclude : undefined,
    scan: scan.length > 0 ? scan : undefined,
    jsonl: format && format === "jsonl",
    gzip: compress && compress === "gzip",
    ...{ ids, limit, duration, append, debug, lines, throws, tests, requests, time, interval },
  };
  return {
    root,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
}
