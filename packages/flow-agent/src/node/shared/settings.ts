import type { NamesWith, Option, Table, ValueOf } from "./options.js";
import type { Prefixes } from "./prefixes.js";

/** The launcher puts {@link Settings} here, as JSON. */
export const SETTINGS_VARIABLE = "FLOW_AGENT_SETTINGS";

/** A choice is a switch for each value but its default: `format` gives `jsonl`. */
type SettingName<Name, Row> = Row extends {
  choices: readonly (infer Choice)[];
  default: infer Usual;
}
  ? Exclude<Choice, Usual> & string
  : Name & string;

type SettingValue<Row extends Option> = Row["kind"] extends "switch" | "choice"
  ? boolean
  : Row["kind"] extends "prefixes"
    ? string[][]
    : Row["kind"] extends "paths"
      ? string[]
      : ValueOf<Row> | undefined;

/** A setting for each option that Node's recorder reads. */
type OptionSettings = {
  -readonly [N in Exclude<keyof Table, NamesWith<{ readBy: "jvm" | "launcher" }>> as SettingName<
    N,
    Table[N]
  >]: SettingValue<Table[N]>;
};

/** `interval` is set if and only if `time` is on. */
export interface Settings extends OptionSettings, Prefixes {
  /** Module names are paths from this directory. */
  root: string;
  out: string;
  /** Where to make the cache's directory, if there is to be one. */
  cache: string | undefined;
  /** Each process appends lines here for the launcher: a {@link ReportKind}, a tab and a value. */
  report: string;
}

/** With `dependencies`, the launcher leaves this as JSON in {@link dependenciesFile}. */
export interface Dependencies {
  /** The directories below which the project's packages are installed. */
  places: string[];
  /** The directories of the packages that only its development needs. */
  tools: string[];
}

export const dependenciesFile = (report: string): string => `${report}.dependencies`;

/** What a window changes. The rest is as the process was started. `root` is the controller's. */
export type SettingChanges = Partial<Settings> & { root: string };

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
