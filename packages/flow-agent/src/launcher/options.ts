import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Arguments, inGroup, type Options, UsageError } from "flow-cli";
import { isDirectory } from "flow-format/internal";

/** What to record and how. docs/recording-jvm.md and docs/recording-node.md explain each. */
export interface RecordOptions {
  /** Prefixes of class or module names. */
  target: string[];
  /** Prefixes of keys to leave out. */
  exclude?: string[] | undefined;
  /** The default is `flow-out`. */
  out?: string | undefined;
  format?: "binary" | "jsonl" | undefined;
  compress?: "gzip" | "none" | undefined;
  /** JVM: all threads share one file. */
  pack?: boolean | undefined;
  ids?: string | undefined;
  optimize?: string | undefined;
  /** In bytes, for each process. */
  limit?: number | undefined;
  constructors?: boolean | undefined;
  lambdas?: boolean | undefined;
  /** Leave out lines, throws and tests, which are otherwise recorded. */
  bare?: boolean | undefined;
  /** Each of these decides for itself, whatever `bare` says. */
  lines?: boolean | undefined;
  throws?: boolean | undefined;
  tests?: boolean | undefined;
  requests?: boolean | undefined;
  /** Read the clock, every `interval` milliseconds. An interval turns it on too. */
  time?: boolean | undefined;
  interval?: number | undefined;
  proxies?: boolean | undefined;
  /** Class directories, jars or source directories whose methods go in the mapping, loaded or not. */
  scan?: string[] | undefined;
  /** Start with recording off. The other options are then the defaults of each window. */
  paused?: boolean | undefined;
  /** Stop recording after so many milliseconds. The program runs on. */
  duration?: number | undefined;
  append?: boolean | undefined;
  debug?: boolean | undefined;
  /** Leave the other runtime's environment alone. */
  only?: "jvm" | "node" | undefined;
}

/** What a window leaves out is as the process was started, if that was paused. */
export interface WindowOptions extends Omit<RecordOptions, "target" | "paused"> {
  target?: string[] | undefined;
  /** Closes the window, as Ctrl-C does. */
  signal?: AbortSignal | undefined;
  /** Called several times a second while it is open, with the milliseconds and bytes so far. */
  onProgress?: ((progress: { out: string; elapsed: number; bytes: number }) => void) | undefined;
}

export const DEFAULT_OUT = "flow-out";

export const RECORD_OPTIONS: Options = {
  ...inGroup("Common options", {
    target: { value: "PREFIX", help: "record these classes or modules; repeat it, or join with +" },
    exclude: { value: "PREFIX", help: "leave out this package, class, module or method" },
    out: { value: "DIR", help: `write the recording here (default: ${DEFAULT_OUT})` },
    time: { help: "record where the time goes" },
    requests: { help: "record where each incoming HTTP request begins and ends" },
    scan: { value: "PATH", help: "list this directory's or jar's methods, even if never loaded" },
  }),
  ...inGroup("A running program", {
    pid: { value: "PID", help: "record a running JVM, or a paused process, until Ctrl-C" },
    paused: { help: "start the command with recording off, until --pid turns it on" },
    duration: { value: "TIME", help: "stop recording after so long, such as 10s" },
  }),
  ...inGroup("More or less detail", {
    proxies: { help: "JVM: add calls through proxies, such as Spring Data repositories" },
    constructors: { help: "JVM: add constructors and static initializers" },
    lambdas: { help: "JVM: add lambda bodies" },
    interval: { value: "MS", help: "read the clock this often for --time (default: 1; from 0.1)" },
    bare: { help: "record the calls alone, with no lines, throws or tests" },
    lines: { help: "with --bare: still record each method's source line" },
    throws: { help: "with --bare: still record which calls end by a throw" },
    tests: { help: "with --bare: still record where each test begins and ends" },
  }),
  ...inGroup("The files", {
    compress: { value: "gzip", help: "compress the traces as they are written" },
    limit: { value: "SIZE", help: "stop recording a process at this size, such as 500m" },
    append: { help: "add to the recording in the directory, instead of replacing it" },
    format: { value: "F", help: "write traces as binary (the default) or jsonl" },
    pack: { help: "JVM: put all threads in one file, for programs with very many" },
    ids: { value: "FILE", help: "give methods the IDs that they have in this ids.properties" },
    optimize: { value: "DIR", help: "give the shortest IDs to what this recording called most" },
  }),
  only: { value: "RUNTIME", help: "record only jvm or only node processes" },
  debug: { help: "say what is instrumented or skipped, and why" },
};

export function recordOptionsOf(args: Arguments): RecordOptions {
  const prefixes = (name: string): string[] =>
    args
      .all(name)
      .flatMap((value) => value.split("+"))
      .map((prefix) => prefix.trim())
      .filter((prefix) => prefix !== "");
  const interval = args.text("interval");
  const limit = args.text("limit");
  return {
    target: prefixes("target"),
    exclude: prefixes("exclude"),
    out: args.text("out"),
    format: args.choice("format", ["binary", "jsonl"]),
    compress: args.choice("compress", ["gzip", "none"]),
    pack: args.given("pack"),
    ids: args.text("ids"),
    optimize: args.text("optimize"),
    limit: limit === undefined ? undefined : parseSize(limit),
    duration: args.duration("duration"),
    paused: args.flag("paused"),
    constructors: args.given("constructors"),
    lambdas: args.given("lambdas"),
    time: args.given("time"),
    interval: interval === undefined ? undefined : parseInterval(interval),
    proxies: args.given("proxies"),
    scan: args.all("scan").flatMap((path) => (existsSync(path) ? path : path.split("+"))),
    bare: args.flag("bare"),
    lines: args.given("lines"),
    throws: args.given("throws"),
    tests: args.given("tests"),
    requests: args.given("requests"),
    append: args.given("append"),
    debug: args.given("debug"),
    only: args.choice("only", ["jvm", "node"]),
  };
}

/** Throws for mistakes that show before any process is touched. */
export function checkOptions({ out, scan, duration }: WindowOptions): void {
  if (out !== undefined && existsSync(out) && !isDirectory(out))
    throw new UsageError(`--out ${out} is not a directory`);
  const missing = scan?.find((path) => !existsSync(path));
  if (missing) throw new UsageError(`--scan ${missing}: no such file or directory`);
  if (duration !== undefined && !(duration >= 1 && Number.isFinite(duration)))
    throw new UsageError("--duration must be at least 1ms");
}

/** The options as the recorders take them, with defaults filled in and paths made absolute. */
export function forRecorders(options: RecordOptions): RecordOptions {
  const plain = forWindow(options);
  const { lines = true, throws = true, tests = true } = plain;
  return { ...plain, lines, throws, tests };
}

/** The same, but what was not given stays undefined. */
export function forWindow(options: WindowOptions): RecordOptions {
  const unsaid = options.bare ? false : undefined;
  const { target = [], lines = unsaid, throws = unsaid, tests = unsaid } = options;
  // A prefix stands for all that follows it, so `com.shop.*` and `src/**` need no stars.
  const plain = (prefix: string): string => prefix.replace(/(?<=[^*])\*+([./]\*+)*$/, "");
  return {
    ...options,
    target: target.map(plain),
    exclude: options.exclude?.map(plain),
    time: options.interval !== undefined || options.time,
    scan: options.scan?.map((path) => resolve(path)),
    lines,
    throws,
    tests,
  };
}

function parseInterval(text: string): number {
  const interval = Number(/^(\d+\.?\d*|\.\d+)(?:ms)?$/.exec(text)?.[1]);
  if (interval >= 0.1 && interval <= 60_000) return interval;
  throw new UsageError(`--interval must be milliseconds from 0.1 to 60000, not '${text}'`);
}

function parseSize(text: string): number {
  const [, number, unit = " "] =
    /^(\d+(?:\.\d+)?)(?:([kmgt])i?)?b?$/.exec(text.toLowerCase()) ?? [];
  const bytes = Math.floor(Number(number) * 1024 ** " kmgt".indexOf(unit));
  if (bytes > 0) return Math.min(bytes, Number.MAX_SAFE_INTEGER);
  throw new UsageError(`--limit must be a size such as 500m or 10g, not '${text}'`);
}
