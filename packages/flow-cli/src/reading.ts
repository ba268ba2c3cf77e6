import { fstatSync, statSync } from "node:fs";
import { FlowError, type ReadOptions } from "flow-format";
import { isDirectory, recordingSize } from "flow-format/internal";
import { type Arguments, inGroup, type Option, type Options, UsageError } from "./arguments.js";
import { NoInput } from "./command.js";
import { formatSize, isTerminal, type Messages, STDERR, STDIN, STDOUT } from "./output.js";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

/** The options of every tool that reads calls. */
export const READ_OPTIONS: Options = {
  ...inGroup("Which calls to read", {
    test: { value: "NAME", help: "keep the calls of this test" },
    request: { value: "NAME", help: "keep the calls of this request, such as 'POST /owners'" },
    focus: { value: "PATTERN", help: "keep this method, and all that it calls" },
    to: { value: "PATTERN", help: "keep this method, and the calls that lead to it" },
    hide: { value: "PATTERN", help: "leave out this method, but keep what it calls" },
    "no-generated": { help: "hide the methods of mocks, proxies and transpilers" },
    depth: { value: "N", help: "keep the first N levels of calls" },
    thread: { value: "NAME", help: "keep this thread, by its name or as thread-1" },
    since: { value: "TIME", help: "keep what ran after this time from the start, such as 2s" },
    until: { value: "TIME", help: "keep what ran before this time" },
  }),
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
  const [since, until] = [args.duration("since"), args.duration("until")];
  if ((since ?? 0) > (until ?? Infinity)) throw new UsageError("--since is after --until");
  return {
    ids: args.text("ids"),
    filter: {
      thread: args.all("thread"),
      test: args.all("test"),
      request: args.all("request"),
      since,
      until,
      focus: args.all("focus"),
      to: args.all("to"),
      hide: args.all("hide"),
      generated: !args.flag("no-generated"),
      depth: args.count("depth"),
    },
    warn: messages.say,
  };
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
