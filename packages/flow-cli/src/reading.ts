import { fstatSync, statSync } from "node:fs";
import { type Filter, FlowError, type ReadOptions } from "flow-format";
import {
  FILTER_TABLE,
  type FilterName,
  type FilterValue,
  flagOf,
  isDirectory,
  recordingSize,
} from "flow-format/internal";
import { type Arguments, inGroup, type Option, type Options, UsageError } from "./arguments.js";
import { NoInput } from "./command.js";
import { formatSize, isTerminal, type Messages, STDERR, STDIN, STDOUT } from "./output.js";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

/** The filters that every tool has a flag for. */
const FILTER_FLAGS = Object.entries(FILTER_TABLE).flatMap(([name, { value, help }]) =>
  help ? { name, flag: flagOf(name as FilterName), option: { ...(value && { value }), help } } : [],
);

/** The method of {@link Arguments} that reads each kind of value. */
const READERS = {
  NAME: "all",
  STATUS: "all",
  ID: "all",
  PATTERN: "all",
  TIME: "duration",
  N: "count",
} as const satisfies Record<FilterValue, keyof Arguments>;

/** The options of every tool that reads calls. */
export const READ_OPTIONS: Options = {
  ...inGroup(
    "Which calls to read",
    Object.fromEntries(FILTER_FLAGS.map(({ flag, option }) => [flag, option])),
  ),
  sync: { help: "show each thread's own stack, and ignore the links that --async recorded" },
  ids: {
    value: "FILE",
    help: "take names from FILE, not from the ids.properties beside the trace",
  },
};

export const LINES_OPTION: Option = { help: "add each method's source file and line" };

/** The operands, or stdin where there are none. */
export function inputsOf({ operands }: Arguments): string[] {
  if (operands.length === 0 && isTerminal(STDIN)) throw new NoInput();
  if (operands.filter((path) => path === "-").length > 1) {
    throw new UsageError("stdin can be read only once");
  }
  const output = fstatSync(STDOUT, { bigint: true });
  for (const path of output.isFile() ? operands : []) {
    const input = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (input?.ino === output.ino && input.dev === output.dev) {
      throw new FlowError(`${path}: is the output too; write to another file`);
    }
  }
  return operands.length > 0 ? operands : ["-"];
}

/** Turns {@link READ_OPTIONS} into the library's options. */
export function readOptionsOf(args: Arguments, messages: Messages): ReadOptions {
  const filter: Filter = Object.fromEntries(
    FILTER_FLAGS.map(({ name, flag, option: { value } }) => [
      name,
      value ? args[READERS[value]](flag) : !args.flag(flag),
    ]),
  );
  const { since = 0, until = Infinity } = filter;
  if (since > until) throw new UsageError("--since is after --until");
  return { ids: args.text("ids"), filter, sync: args.flag("sync"), warn: messages.say };
}

/** Returns an `onBytes` that shows on a terminal how far a long reading has come. */
export function progress(inputs: readonly string[], messages: Messages): (count: number) => void {
  const visible = isTerminal(STDERR) && process.env.TERM !== "dumb";
  let next = Date.now() + PROGRESS_DELAY_MS;
  let done = 0;
  let total: number | undefined;
  return (count) => {
    done += count;
    if (!visible || Date.now() < next) return;
    total ??= inputs.reduce((sum, path) => sum + sizeOf(path), 0);
    next = Date.now() + PROGRESS_INTERVAL_MS;
    const share = done <= total ? ` of ${formatSize(total)}` : "";
    messages.showProgress(`read ${formatSize(done)}${share}`);
  };
}

function sizeOf(path: string): number {
  if (isDirectory(path)) return recordingSize(path);
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}
