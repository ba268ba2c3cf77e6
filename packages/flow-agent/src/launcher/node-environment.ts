import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { requireOption } from "../node/shared/node-options.js";
import { givenIn, OPTIONS, ROWS } from "../node/shared/options.js";
import { SETTINGS_VARIABLE, type SettingChanges, type Settings } from "../node/shared/settings.js";
import { cacheHome } from "./cache.js";
import { prefixForms } from "./module-prefixes.js";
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

export function nodeSettings(options: RecordOptions, files: RunFiles): Settings {
  const { out, ids, report, project } = files;
  const root = realpathSync(".");
  const { debug, paused, time, interval = OPTIONS.interval.default } = options;
  return {
    ...settingsOf({ ...ABSENT, ...options }, root),
    ...{ root, out, ids, report, project },
    interval: time ? interval : undefined,
    // With debug, each function that is excluded is named as it is met.
    cache: debug || paused ? undefined : cacheHome(),
  } as Settings;
}

/** What a window changes in the settings of a paused process: only what was given. */
export function nodeSettingChanges(options: RecordOptions): SettingChanges {
  const root = realpathSync(".");
  // The process refuses `ids`, with a message that is about both.
  const settings = settingsOf({ ...options, ids: options.ids ?? options.optimize }, root);
  const changes = Object.entries(settings).filter(
    ([name, value]) =>
      !(Array.isArray(value) && value.length === 0) &&
      !ROWS.some((row) => row.name === name && row.startOnly),
  );
  return { root, ...Object.fromEntries(changes) };
}

/** What Node's recorder takes an option to be that is not given. */
const ABSENT = Object.fromEntries(
  ROWS.map((row) => {
    if (row.kind === "switch") return [row.name, false];
    return [row.name, row.kind === "paths" || row.kind === "prefixes" ? [] : row.default];
  }),
);

/**
 * The options that Node's recorder reads, in its form.
 *
 *     { target: ["./src/"], format: "jsonl", lambdas: true, lines: false }
 *     { target: [["src/"]], jsonl: true, lines: false }
 */
function settingsOf(options: RecordOptions, root: string): Partial<Settings> {
  const settings: Record<string, unknown> = {};
  for (const { name, kind, value, choices = [], default: usual } of givenIn(options, "node")) {
    if (kind === "choice")
      for (const choice of choices.filter((each) => each !== usual))
        settings[choice] = value === choice;
    else if (kind === "prefixes") settings[name] = value.map((each) => prefixForms(each, root));
    else if (kind === "path" || kind === "directory") settings[name] = value && resolve(value);
    else settings[name] = value;
  }
  return settings;
}
