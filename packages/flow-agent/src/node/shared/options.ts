// The table of recording options. The flags, the help, the checks, the type RecordOptions, the
// jar's options and Node's settings are all made from it, for a command and for a window.
// The jar has a table of its own in Options.java, which a test holds to this one.

/** The kinds of value. An option's kind says how it is parsed, checked and passed on. */
export interface Kinds {
  switch: boolean;
  choice: string;
  /** Prefixes of names. */
  prefixes: string[];
  /** A file or directory to read. */
  path: string;
  /** Several of those, which must exist. */
  paths: string[];
  /** A directory to write. */
  directory: string;
  /** In bytes. */
  size: number;
  /** In milliseconds, typed with a unit. */
  duration: number;
  /** In milliseconds, from 0.1 to 60000. */
  interval: number;
  count: number;
}

export interface Option {
  kind: keyof Kinds;
  help: string;
  /** What the help calls the value. A switch has none. */
  placeholder?: string;
  /** Its heading in the help. */
  group?: string;
  choices?: readonly string[];
  /** Without one, a switch is off. */
  default?: boolean | number | string;
  /** What this switch gives to other switches, unless they are given themselves. */
  implies?: Readonly<Record<string, boolean>>;
  /** Who reads it, if not both recorders. */
  readBy?: Runtime | "launcher";
  /** The journal lists it among the extras, at this position. */
  extra?: number;
  /** A window does not take it. */
  startOnly?: true;
  /** Node rewrites code for it, and does so once. So a window has it only if the start had it. */
  rewritesCode?: true;
}

export type Runtime = "jvm" | "node";

export const DEFAULT_OUT = "flow-out";

const COMMON = "Common options";
const RUNNING = "A running program";
const DETAIL = "More or less detail";
const FILES = "The files";

/** In the order of the help. */
export const OPTIONS = {
  /** Prefixes of class or module names. Without any, a command's are worked out from its project. */
  target: {
    kind: "prefixes",
    placeholder: "PREFIX",
    group: COMMON,
    help: "record these classes or modules, joined by + (default: the project's own)",
  },
  /** Prefixes of keys to leave out. */
  exclude: {
    kind: "prefixes",
    placeholder: "PREFIX",
    group: COMMON,
    help: "leave out this package, class, module or method",
  },
  /** The default is `flow-out`. */
  out: {
    kind: "directory",
    placeholder: "DIR",
    group: COMMON,
    help: `write the recording here (default: ${DEFAULT_OUT})`,
  },
  /** Turn on all that tells what a program did. Each switch, if given, decides for itself. */
  full: {
    kind: "switch",
    implies: {
      time: true,
      requests: true,
      async: true,
      io: true,
      catches: true,
      proxies: true,
      constructors: true,
      lambdas: true,
    },
    readBy: "launcher",
    group: COMMON,
    help: "turn on the next five, --proxies, --constructors and --lambdas",
  },
  /** Read the clock, every `interval` milliseconds. An interval turns it on too. */
  time: { kind: "switch", extra: 5, group: COMMON, help: "record where the time goes" },
  requests: {
    kind: "switch",
    extra: 4,
    group: COMMON,
    help: "record where each incoming HTTP request begins and ends",
  },
  async: {
    kind: "switch",
    extra: 6,
    rewritesCode: true,
    group: COMMON,
    help: "follow awaits, callbacks and tasks, so that each call stands under its cause",
  },
  io: {
    kind: "switch",
    rewritesCode: true,
    group: COMMON,
    help: "record SQL statements and outgoing HTTP requests, without their values",
  },
  catches: {
    kind: "switch",
    rewritesCode: true,
    group: COMMON,
    help: "record each entry to a catch block",
  },
  /** Class directories, jars or source directories whose methods go in the mapping, loaded or not. */
  scan: {
    kind: "paths",
    placeholder: "PATH",
    group: COMMON,
    help: "list this directory's or jar's methods, even if never loaded",
  },

  pid: {
    kind: "count",
    placeholder: "PID",
    readBy: "launcher",
    group: RUNNING,
    help: "record a running JVM, or a paused process, until Ctrl-C",
  },
  /** Start with recording off. The other options are then the defaults of each window. */
  paused: {
    kind: "switch",
    startOnly: true,
    group: RUNNING,
    help: "start the command with recording off, until --pid turns it on",
  },
  /** Stop recording after so many milliseconds. The program runs on. */
  duration: {
    kind: "duration",
    placeholder: "TIME",
    group: RUNNING,
    help: "stop recording after so long, such as 10s",
  },

  proxies: {
    kind: "switch",
    readBy: "jvm",
    group: DETAIL,
    help: "JVM: add calls through proxies, such as Spring Data repositories",
  },
  constructors: {
    kind: "switch",
    readBy: "jvm",
    group: DETAIL,
    help: "JVM: add constructors and static initializers",
  },
  lambdas: { kind: "switch", readBy: "jvm", group: DETAIL, help: "JVM: add lambda bodies" },
  /** Node: add the installed packages, but for those that only development needs. */
  dependencies: {
    kind: "switch",
    readBy: "node",
    rewritesCode: true,
    group: DETAIL,
    help: "Node: add every dependency, but not those for development alone",
  },
  interval: {
    kind: "interval",
    placeholder: "MS",
    default: 1,
    group: DETAIL,
    help: "read the clock this often for --time (default: 1; from 0.1)",
  },
  /** Leave out lines, throws and tests, which are otherwise recorded. Each, if given, decides for itself. */
  bare: {
    kind: "switch",
    implies: { lines: false, throws: false, tests: false },
    readBy: "launcher",
    group: DETAIL,
    help: "record the calls alone, with no lines, throws or tests",
  },
  lines: {
    kind: "switch",
    default: true,
    extra: 1,
    rewritesCode: true,
    group: DETAIL,
    help: "with --bare: still record each method's source line",
  },
  throws: {
    kind: "switch",
    default: true,
    extra: 2,
    rewritesCode: true,
    group: DETAIL,
    help: "with --bare: still record which calls end by a throw",
  },
  tests: {
    kind: "switch",
    default: true,
    extra: 3,
    rewritesCode: true,
    group: DETAIL,
    help: "with --bare: still record where each test begins and ends",
  },

  compress: {
    kind: "choice",
    choices: ["gzip", "none"],
    default: "none",
    placeholder: "gzip",
    group: FILES,
    help: "compress the traces as they are written",
  },
  /** In bytes, for each process. */
  limit: {
    kind: "size",
    placeholder: "SIZE",
    group: FILES,
    help: "stop recording a process at this size, such as 500m",
  },
  append: {
    kind: "switch",
    group: FILES,
    help: "add to the recording in the directory, instead of replacing it",
  },
  format: {
    kind: "choice",
    choices: ["binary", "jsonl"],
    default: "binary",
    placeholder: "F",
    group: FILES,
    help: "write traces as binary (the default) or jsonl",
  },
  /** JVM: all threads share one file. */
  pack: {
    kind: "switch",
    readBy: "jvm",
    group: FILES,
    help: "JVM: put all threads in one file, for programs with very many",
  },
  ids: {
    kind: "path",
    placeholder: "FILE",
    group: FILES,
    help: "give methods the IDs that they have in this ids.properties",
  },
  // For a command, the launcher turns this into `ids`, so it works for Node too.
  optimize: {
    kind: "path",
    placeholder: "DIR",
    readBy: "jvm",
    group: FILES,
    help: "give the shortest IDs to what this recording called most",
  },

  /** Leave the other runtime's environment alone. */
  only: {
    kind: "choice",
    choices: ["jvm", "node"],
    placeholder: "RUNTIME",
    readBy: "launcher",
    help: "record only jvm or only node processes",
  },
  debug: { kind: "switch", help: "say what is instrumented or skipped, and why" },
} as const satisfies Record<string, Option>;

export type Table = typeof OPTIONS;

/** The names of the options whose rows fit `Shape`. */
export type NamesWith<Shape> = {
  [N in keyof Table]: Table[N] extends Shape ? N : never;
}[keyof Table];

export type ValueOf<Row extends Option> = Row extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Kinds[Row["kind"]];

/** A value for each option that is given. */
export type Values = { -readonly [N in keyof Table]?: ValueOf<Table[N]> | undefined };

export const ROWS: readonly (Option & { name: string })[] = Object.entries(OPTIONS).map(
  ([name, option]) => ({ name, ...option }),
);

/** An option's row with its value, whose type follows from `kind`. */
export type Given = {
  [K in keyof Kinds]: Option & { name: string; kind: K; value: Kinds[K] };
}[keyof Kinds];

/** The options that have a value. With a runtime, only those that its recorder reads. */
export function givenIn(values: Values, runtime?: Runtime): Given[] {
  return ROWS.filter(({ readBy }) => !runtime || !readBy || readBy === runtime)
    .map((row) => ({ ...row, value: values[row.name as keyof Values] }) as Given)
    .filter(({ value }) => value !== undefined && value !== null);
}

type NodeExtra = Exclude<NamesWith<{ extra: number }>, NamesWith<{ readBy: "jvm" }>>;

/** The extras that Node's settings turn on, as the journal lists them. */
export function extrasOf(settings: Record<NodeExtra, boolean>): NodeExtra[] {
  return ROWS.filter(({ name, extra }) => extra && settings[name as NodeExtra])
    .sort((a, b) => Number(a.extra) - Number(b.extra))
    .map(({ name }) => name as NodeExtra);
}
