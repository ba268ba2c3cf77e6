import { realpathSync } from "node:fs";
import { requireOption } from "../node/shared/node-options.js";
import { SETTINGS_VARIABLE, type Settings } from "../node/shared/settings.js";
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
    jsonl: options.format === "jsonl",
    gzip: options.compress === "gzip",
    ...{ out, ids, report, limit, debug, lines, throws, tests, requests, scan },
    interval: time ? interval : undefined,
  };
}
