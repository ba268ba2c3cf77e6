import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Arguments, type Options, UsageError } from "flow-cli";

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
  append?: boolean | undefined;
  debug?: boolean | undefined;
  /** Leave the other runtime's environment alone. */
  only?: "jvm" | "node" | undefined;
}

export const DEFAULT_OUT = "flow-out";

export const RECORD_OPTIONS: Options = {
  target: { value: "PREFIX", help: "classes or modules to record; repeat it, or join with +" },
  exclude: { value: "PREFIX", help: "keys to leave out: a package, class, module or method" },
  out: { value: "DIR", help: `where to write (${DEFAULT_OUT})` },
  format: { value: "F", help: "binary (the default) or jsonl" },
  compress: { value: "gzip", help: "compress the traces" },
  ids: { value: "FILE", help: "reuse this mapping" },
  optimize: { value: "DIR", help: "give the shortest IDs to what this recording called most" },
  limit: { value: "SIZE", help: "stop recording a process at this size, such as 500m" },
  constructors: { help: "JVM: record constructors and static initializers too" },
  lambdas: { help: "JVM: record lambda bodies too" },
  requests: { help: "record where each incoming HTTP request begins and ends" },
  time: { help: "record where the time goes" },
  interval: { value: "MS", help: "how often --time reads the clock (1; from 0.1)" },
  proxies: { help: "JVM: record calls through a java.lang.reflect.Proxy too" },
  scan: { value: "PATH", help: "list the methods in this directory or jar, even if never loaded" },
  bare: { help: "record the calls alone, with no lines, throws or tests" },
  lines: { help: "with --bare: record each method's source line" },
  throws: { help: "with --bare: record which calls end by a throw" },
  tests: { help: "with --bare: record where each test begins and ends" },
  append: { help: "keep the recording that is in the directory" },
  only: { value: "RUNTIME", help: "jvm or node: leave the other's processes alone" },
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
    ids: args.text("ids"),
    optimize: args.text("optimize"),
    limit: limit === undefined ? undefined : parseSize(limit),
    constructors: args.flag("constructors"),
    lambdas: args.flag("lambdas"),
    time: args.flag("time"),
    interval: interval === undefined ? undefined : parseInterval(interval),
    proxies: args.flag("proxies"),
    scan: args.all("scan").flatMap((path) => (existsSync(path) ? path : path.split("+"))),
    bare: args.flag("bare"),
    lines: args.given("lines"),
    throws: args.given("throws"),
    tests: args.given("tests"),
    requests: args.flag("requests"),
    append: args.flag("append"),
    debug: args.flag("debug"),
    only: args.choice("only", ["jvm", "node"]),
  };
}

/** The options as the recorders take them, with defaults filled in and paths made absolute. */
export function forRecorders(options: RecordOptions): RecordOptions {
  const { bare = false, lines = !bare, throws = !bare, tests = !bare } = options;
  // A prefix stands for all that follows it, so `com.shop.*` and `src/**` need no stars.
  const plain = (prefix: string): string => prefix.replace(/(?<=[^*])\*+([./]\*+)*$/, "");
  return {
    ...options,
    target: options.target.map(plain),
    exclude: options.exclude?.map(plain),
    time: options.time || options.interval !== undefined,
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
