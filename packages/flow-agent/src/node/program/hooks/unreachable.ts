import childProcess from "node:child_process";
import { readFileSync } from "node:fs";
import module from "node:module";
import { pathToFileURL } from "node:url";
import { nodeFlags, separateRequires } from "../../shared/node-options.js";
import { PRELOAD, SETTINGS_VARIABLE } from "../../shared/settings.js";
import { harmlessly } from "../patch/harmlessly.js";
import { wrap } from "../patch/wrap.js";

const STARTS_NODE = /(^|[\s/\\"'])(node|npm|npx|pnpm|yarn|tsx)(\.exe|\.cmd)?($|[\s"'])|\.[cm]?js\b/;

/** A shell's assignment that does not keep what the variable held. */
const REPLACES_OPTIONS = /\bNODE_OPTIONS=(?!.*[$%]\{?NODE_OPTIONS)/;

const SCRIPT_OF_PACKAGE = /[\\/]node_modules[\\/].*\.[cm]?js$/;
const LOADS_CODE = /\b(require|import|eval)\b|\bfrom\s*["']/;

/** What becomes of the children that look like Node. */
export interface Children {
  /** It will not load the recorder. */
  unrecorded(): void;
  /** It will, and may outlive this process. */
  started(pid: number): void;
}

/** Calls `report` with the URL of each of the program's own asynchronous loaders. */
export function watchLoaders(report: (url: string) => void): void {
  const found = (specifier: string, parent: string): void => {
    // A bare specifier is a package, which only Node can resolve.
    if (/^(\.{0,2}\/|file:)/.test(specifier) && URL.canParse(specifier, parent)) {
      report(new URL(specifier, parent).href);
    }
  };
  const flags = nodeFlags();
  for (const [, specifier] of flags.matchAll(/--(?:experimental[-_])?loader[= ]"?([^\s"]+)/g)) {
    harmlessly(() => found(specifier, pathToFileURL("./").href));
  }
  wrap(module, "register", ({ 0: specifier, 1: parent }, proceed) => {
    const result = proceed();
    const base = (parent as module.RegisterOptions<unknown>)?.parentURL ?? parent ?? "file:///";
    harmlessly(() => found(`${specifier}`, `${base}`));
    return result;
  });
}

/**
 * Tells of each child that looks like Node. Adding to the environment of one that lacks the recorder
 * would record it, but a program that sets one may depend on all of it.
 * Only our own option is mended, where the program has joined it with another.
 */
export function watchChildren(children: Children, dist: string): void {
  const check = (words: string[], variables: string[], pid?: number): void => {
    const command = words.join(" ");
    const has = (name: string, part = ""): boolean =>
      variables.some((each) => each.startsWith(`${name}=`) && each.includes(part));
    const inherits = has("NODE_OPTIONS", PRELOAD) && has(SETTINGS_VARIABLE);
    if (REPLACES_OPTIONS.test(command)) children.unrecorded();
    else if (!STARTS_NODE.test(command)) return;
    else if (!inherits && !isSelfContained(words[1])) children.unrecorded();
    else if (inherits && pid !== undefined) children.started(pid);
  };
  // Every asynchronous form ends here.
  wrap(childProcess.ChildProcess.prototype, "spawn", (args, proceed, child) => {
    const options = args[0] as { args: string[]; envPairs: string[] };
    harmlessly(() => {
      options.envPairs = options.envPairs.map((each) =>
        each.startsWith("NODE_OPTIONS=") ? separateRequires(each, dist) : each,
      );
    });
    const result = proceed();
    harmlessly(() =>
      check(options.args, options.envPairs, (child as childProcess.ChildProcess).pid),
    );
    return result;
  });
  for (const name of ["spawnSync", "execSync", "execFileSync"]) {
    wrap(childProcess, name, (args, proceed) => {
      harmlessly(() => {
        const [file, list] = args;
        const at = Array.isArray(list) || !list ? 2 : 1;
        const options = args[at] as childProcess.CommonOptions;
        const env = options?.env ?? process.env;
        const NODE_OPTIONS = env.NODE_OPTIONS && separateRequires(env.NODE_OPTIONS, dist);
        if (NODE_OPTIONS !== env.NODE_OPTIONS && options)
          args[at] = { ...options, env: { ...env, NODE_OPTIONS } };
        check(
          [`${file}`, ...(Array.isArray(list) ? list : [])],
          ["NODE_OPTIONS", SETTINGS_VARIABLE].flatMap((key) =>
            env[key] ? `${key}=${env[key]}` : [],
          ),
        );
      });
      return proceed();
    });
  }
}

/** A package's script that loads no other code, such as vitest's watchdog, runs none of the user's. */
function isSelfContained(script = ""): boolean {
  try {
    return SCRIPT_OF_PACKAGE.test(script) && !LOADS_CODE.test(readFileSync(script, "utf8"));
  } catch {
    return false;
  }
}
