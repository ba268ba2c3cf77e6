import type { Prefixes } from "./prefixes.js";

/** The launcher puts {@link Settings} here, as JSON. */
export const SETTINGS_VARIABLE = "FLOW_AGENT_SETTINGS";

export interface Settings extends Prefixes {
  /** Module names are paths from this directory. */
  root: string;
  out: string;
  jsonl: boolean;
  gzip: boolean;
  debug: boolean;
  lines: boolean;
  throws: boolean;
  tests: boolean;
  requests: boolean;
  /** With time: how often to read the clock, in milliseconds. */
  interval: number | undefined;
  /** Directories and files whose functions go in the mapping, loaded or not. */
  scan: string[];
  limit: number | undefined;
  /** Record only in the windows that a controller asks for. */
  paused: boolean;
  /** For a window: keep the recording that is in `out`. */
  append: boolean;
  /** In milliseconds. */
  duration: number | undefined;
  /** A mapping to start from. */
  ids: string | undefined;
  /** Where to make the cache's directory, if there is to be one. */
  cache: string | undefined;
  /** Each process appends lines here for the launcher: a {@link ReportKind}, a tab and a value. */
  report: string;
}

export type ReportKind =
  /** The directory that it took. */
  | "recording"
  /** It could take none. */
  | "failed"
  /** The ID of a Node process that has the recorder, from itself or from its parent. */
  | "process"
  /** It started a child that cannot be recorded. */
  | "child"
  /** A prefix that the target missed, of the program's own code or of a dependency. */
  | "loaded"
  | "dependency"
  /** The number of a target that matched. */
  | "matched"
  /** The number of a path of `scan` that has matching code. */
  | "scanned"
  /** A hash of what a JVM's scan put in its mapping, for the other JVMs. */
  | "listed"
  /** The directory of the cache, to which it has added. */
  | "cached"
  /** From a JVM, with the value `jvm`. */
  | "started"
  | "ended"
  /** Why a Node process runs unrecorded. */
  | "unsupported"
  /** A window is open, in this `out`, as a JSON string. For Node, its {@link Settings} come before. */
  | "awake"
  | "settings"
  /** Why it cannot be opened: a failure, or options that do not fit the process. */
  | "error"
  | "misuse"
  /** A message for the user. */
  | "say"
  /** All is saved. The value is why it ended. */
  | "closed";

/** What recorder.cjs exports as `startThread`. Only the main thread is given settings. */
export type StartThread = (
  settings: Settings | undefined,
  dist: string,
  say: (message: string) => void,
) => void;

/** What scanner.cjs exports as `scan`. It is given the directories of the run's Node recordings. */
export type Scan = (settings: Settings, recordings: string[]) => void;

/**
 * This file exists while a process has saved all that it has recorded. It holds the size of its
 * marks. `directory` is the number that `Control.directory` has.
 */
export const allSavedFile = (report: string, directory: number): string =>
  `${report}.saved-${directory}`;

export const PRELOAD = "preload.cjs";

/** The bytes that the cache is pruned to, and how the names of its files end. */
export const CACHE_SIZE = 128 * 2 ** 20;
export const CACHE_SUFFIX = ".plan";
