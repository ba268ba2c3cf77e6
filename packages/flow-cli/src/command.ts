import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FlowError } from "flow-format";
import { errorCode, fileError } from "flow-format/internal";
import { Arguments, type Options, UsageError } from "./arguments.js";
import { ClosedPipe, Messages, STDERR, STDOUT, write } from "./output.js";

export interface Command {
  name: string;
  /** The directory of the built executable, which is one below its package.json. */
  directory: string;
  /** What follows the name in the usage line. */
  usage: string;
  summary: string;
  options: Options;
  examples: string[];
  /** The operands are a command with options of its own. */
  wrapsCommand?: boolean;
  /** The status for bad data or I/O, where 1 means something else. */
  failureStatus?: number;
  /** Returns the exit status, if it is not 0. */
  run(args: Arguments, messages: Messages): Promise<number | undefined> | Promise<void>;
}

/** The tool was run with nothing to work on, and shows its help instead. */
export class NoInput extends Error {}

const COMMON: Options = {
  help: { short: "h", help: "show this help" },
  version: { help: "show the version" },
};

const PATTERN_HELP = `A PATTERN is a name such as Cart.add, a glob such as '*Test', or the start of a key.
A NAME may be a part of one. An option that takes either can be given more than once.
`;

/** Runs a command on the process's arguments. This is where errors become exit statuses. */
export async function main(command: Command): Promise<void> {
  const messages = new Messages(command.name);
  try {
    const options = { ...command.options, ...COMMON };
    const args = new Arguments(process.argv.slice(2), options, command.wrapsCommand);
    if (args.flag("help")) write(STDOUT, help(command));
    else if (args.flag("version")) write(STDOUT, `${version(command)}\n`);
    else process.exitCode = (await command.run(args, messages)) ?? 0;
  } catch (error) {
    if (error instanceof NoInput) {
      write(STDERR, help(command));
      process.exitCode = 2;
    } else if (error instanceof UsageError) {
      messages.say(`${error.message}; see ${command.name} --help`);
      process.exitCode = 2;
    } else if (!(error instanceof ClosedPipe)) {
      messages.say(describe(error));
      process.exitCode = command.failureStatus ?? 1;
    }
  } finally {
    messages.clearProgress();
  }
}

function describe(error: unknown): string {
  const path = errorCode(error) && (error as NodeJS.ErrnoException).path;
  const known = path ? fileError(path, error) : error;
  return known instanceof FlowError ? known.message : `unexpected failure: ${String(known)}`;
}

function version({ directory }: Command): string {
  const manifest = readFileSync(join(directory, "..", "package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

function help({ name, usage, summary, options, examples }: Command): string {
  const rows = Object.entries({ ...options, ...COMMON }).map(([long, option]) => ({
    flags: `${option.short ? `-${option.short},` : "   "} --${long} ${option.value ?? ""}`,
    ...option,
  }));
  const width = Math.max(...rows.map(({ flags }) => flags.length));
  const groups = [...new Set(rows.map(({ group }) => group))].flatMap((heading) => [
    `${heading ?? (rows[0].group ? "Other options" : "Options")}:`,
    ...rows
      .filter(({ group }) => group === heading)
      .map(({ flags, help }) => `  ${flags.padEnd(width)}  ${help}`),
    "",
  ]);
  return [
    `Usage: ${name} ${usage}`,
    "",
    summary,
    "",
    ...groups,
    ...(options.focus?.value === "PATTERN" ? [PATTERN_HELP] : []),
    "Examples:",
    ...examples.map((example) => `  ${example}`),
    "",
  ].join("\n");
}
