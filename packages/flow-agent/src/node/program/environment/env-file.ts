import { existsSync, type PathLike, readFileSync, statSync } from "node:fs";
// By name: a default import would load all of its lazy members, in every process.
import { parseEnv } from "node:util";
import { requireOption, splitOptions } from "../../shared/node-options.js";

const KEY = "flow-agent env-file";

/** Ends a message about options that a process runs without. */
export const WHY_AND_REMEDY =
  "since flow-agent has set NODE_OPTIONS; give that to node, or set it in NODE_OPTIONS";

/** If the program has set the variable too, that wins over a file without us. */
export function hasOnlyOurOptions(dist: string): boolean {
  return process.env.NODE_OPTIONS?.trim() === requireOption(dist);
}

/** NODE_OPTIONS as a file gives it, and the modules that it requires. */
interface Adopted {
  options: string;
  preloads: string[];
}

/**
 * Node ignores NODE_OPTIONS in an --env-file when the variable is set, and we have set it. This
 * adds the file's options to the variable, for child processes, and returns the modules that this
 * thread must preload. It is too late for any other option, which the user is told.
 */
export function adoptEnvFile(
  threads: typeof import("node:worker_threads"),
  dist: string,
  say: (message: string) => void,
): string[] {
  if (!threads.isMainThread) {
    const adopted = threads.getEnvironmentData?.(KEY) as Adopted | undefined;
    return adopted && process.env.NODE_OPTIONS?.includes(adopted.options) ? adopted.preloads : [];
  }
  const options = addOptionsOf(
    valuesOf(process.execArgv, /^--env-file(-if-exists)?(=|$)/).values,
    dist,
  );
  if (!options) return [];

  const { values: preloads, rest } = valuesOf(splitOptions(options), /^(-r$|--require(=|$))/);
  threads.setEnvironmentData(KEY, { options, preloads } satisfies Adopted);
  if (rest.length > 0) {
    say(
      `process ${process.pid} runs without ${rest.join(" ")} from its --env-file, ${WHY_AND_REMEDY}`,
    );
  }
  return preloads;
}

/** Adds to NODE_OPTIONS what the files would have set it to, and returns that. */
export function addOptionsOf(files: PathLike[], dist: string): string | undefined {
  if (!hasOnlyOurOptions(dist)) return undefined;
  const options = files
    .map(optionsIn)
    .filter((each) => each !== undefined)
    .pop();
  if (options) process.env.NODE_OPTIONS = `${requireOption(dist)} ${options}`;
  return options;
}

function optionsIn(file: PathLike): string | undefined {
  // Node has read it already, and a second read of a pipe may wait for ever.
  const text = existsSync(file) && statSync(file).isFile() ? readFileSync(file, "utf8") : "";
  if (parseEnv) return parseEnv(text).NODE_OPTIONS;
  // Node has had --env-file since 20.6, and its parser is public since 20.12.
  return /^NODE_OPTIONS=(["'`]?)(.*)\1\s*$/m.exec(text)?.[2];
}

/** The values of the arguments that `option` matches, with or without `=`, and the other arguments. */
export function valuesOf(args: string[], option: RegExp): { values: string[]; rest: string[] } {
  const values: string[] = [];
  const rest: string[] = [];
  for (let i = 0; i < args.length; i++) {
    if (!option.test(args[i])) rest.push(args[i]);
    else values.push(args[i].includes("=") ? args[i].replace(option, "") : (args[++i] ?? ""));
  }
  return { values, rest };
}
