import { FlowError } from "flow-format/internal";
import type { Choice, Ways } from "./choice.js";
import { gradle, maven } from "./jvm.js";
import { jest, mocha, node, vitest } from "./node.js";
import { NodeSuite, splitName } from "./node-suite.js";

export const RUNNERS = ["maven", "gradle", "jest", "vitest", "mocha", "node"] as const;
export type Runner = (typeof RUNNERS)[number];

/** xargs splits a command at 128 KiB, and npm quotes it again. cmd.exe takes 8,191 characters. */
const MAX_BYTES = process.platform === "win32" ? 7_000 : 60_000;

/**
 * The arguments that narrow a runner's whole suite to the chosen tests, or to some more where it
 * cannot name them in one command. There are none only if there is nothing to run.
 *
 * @param all the names of the recorded tests
 * @param root the directory that the recording's paths start from
 */
export function argsFor(runner: Runner, choice: Choice, all: string[], root: string): string[] {
  for (const args of waysOf(runner, choice, all, root))
    if (Buffer.byteLength(args.join(" ")) <= MAX_BYTES) return args;
  throw new FlowError(`the test files are too many for one command of ${runner}; run them all`);
}

function waysOf(runner: Runner, choice: Choice, all: string[], root: string): Ways {
  const isJvm = runner === "maven" || runner === "gradle";
  // One command may have run the tests of both runtimes.
  const isOwn = (name: string): boolean => isJvm === (splitName(name) === undefined);
  const isOwnFile = (path: string): boolean => isJvm === /\.(?:java|kt|groovy|scala)$/.test(path);
  const tests = [...new Set(all.filter(isOwn))];
  if (tests.length === 0 && all.length > 0) {
    throw new FlowError(
      `--args ${runner} does not fit the recording, whose tests ran ${isJvm ? "in Node" : "on the JVM"}`,
    );
  }
  const own = {
    ...choice,
    tests: choice.tests.filter(isOwn),
    files: choice.files.filter(isOwnFile),
  };
  if (isJvm) {
    if (!own.isEverything && own.tests.length + own.files.length === 0) return [[]];
    return { maven, gradle }[runner](own, tests);
  }
  const suite = new NodeSuite(own, tests, root);
  if (!own.isEverything && suite.chosenFiles.length === 0) return [[]];
  return { jest, vitest, mocha, node }[runner](suite);
}
