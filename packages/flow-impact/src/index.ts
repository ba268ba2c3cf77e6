import { FlowError, type Input, type ReadOptions, type Warn } from "flow-format";
import { compareText, printable, readChunks, sourceHash } from "flow-format/internal";
import type { FileChange } from "./diff/change.js";
import { locate } from "./diff/locate.js";
import { readDiff } from "./diff/read.js";
import { isDocumentation, matcherOf } from "./ignore.js";
import { Outlines } from "./outlines.js";
import { argsFor, type Runner } from "./runners/args.js";
import { Selection } from "./selection.js";
import { Project } from "./sources/project.js";
import { readSuite, type Suite } from "./suite.js";
import { type UntestedRow, untestedIn } from "./untested.js";

export type { Runner, UntestedRow };

export interface ImpactOptions extends Pick<ReadOptions, "ids" | "lines" | "warn" | "onBytes"> {
  /** Globs for the files whose changes do not count. */
  ignore?: readonly string[] | undefined;
  /** Where the diff was made. By default, the working directory. */
  cwd?: string | undefined;
}

export interface ImpactRow {
  /** A test, or a file or class of tests that is itself changed and may have new ones. */
  name: string;
  /** The changed function or file. */
  because: string;
}

export interface Impact {
  rows: ImpactRow[];
  /** The recorded tests that are selected, and all of them. Times are in milliseconds. */
  selected: { tests: number; time: number };
  suite: { tests: number; time: number };
  /** The arguments that have a runner run them. There are none if there is nothing to run. */
  argsFor(runner: Runner): string[];
}

/** The tests that a diff can affect, by a recording from before it. The diff is a path, `-` or a stream. */
export async function impact(
  diff: Input,
  inputs: readonly Input[],
  options: ImpactOptions = {},
): Promise<Impact> {
  const { changes, stale, suite, project, warn } = await readBoth(diff, inputs, options);
  if (suite.tests.size === 0)
    throw new FlowError("the recording has no test; record a run of the suite");
  const selection = new Selection(suite, project, new Outlines(suite, project), warn).select(
    changes,
    stale,
  );
  const changed = new Set(changes.map(({ newPath }) => newPath));
  const rows = [
    ...[...selection.tests].map(([{ name }, because]) => ({ name, because })),
    ...[...selection.wholes].flatMap(([name, { path, because }]) =>
      changed.has(path) ? { name, because } : [],
    ),
  ].sort((a, b) => compareText(a.name, b.name));
  const sum = (tests: Iterable<{ time: number }>): Impact["suite"] => {
    const times = [...tests].map(({ time }) => time);
    return { tests: times.length, time: times.reduce((a, b) => a + b, 0) };
  };
  const choice = {
    isEverything: selection.isFull,
    tests: [...selection.tests.keys()].map(({ name }) => name),
    files: [...selection.wholes.values()].map(({ path }) => path),
  };
  return {
    rows,
    selected: sum(selection.tests.keys()),
    suite: sum(suite.tests.values()),
    argsFor: (runner) => argsFor(runner, choice, [...suite.tests.keys()], project.root),
  };
}

/** The functions that a diff adds or changes and no test called, by a recording from after it. */
export async function untested(
  diff: Input,
  inputs: readonly Input[],
  options: ImpactOptions = {},
): Promise<UntestedRow[]> {
  const { changes, suite, project, warn } = await readBoth(diff, inputs, options);
  return untestedIn(changes, suite, project, warn);
}

async function readBoth(
  diff: Input,
  inputs: readonly Input[],
  { ignore = [], cwd, ...reading }: ImpactOptions,
): Promise<{ changes: FileChange[]; stale: string[]; suite: Suite; project: Project; warn: Warn }> {
  const { warn = (): void => {} } = reading;
  const given = await readDiff(typeof diff === "string" ? readChunks(diff) : diff);
  const suite = await readSuite(inputs, reading);
  const paths = inputs.filter((input) => typeof input === "string").filter((path) => path !== "-");
  const { root, changes } = locate(given, suite.files.keys(), paths, cwd);
  const project = new Project(root);

  const isIgnored = matcherOf(ignore);
  const named = new Set(changes.flatMap(({ oldPath, newPath }) => [oldPath, newPath]));
  const stale = [...suite.files].flatMap(([path, { hashes }]) => {
    const text =
      named.has(path) || isIgnored(path) || hashes.size === 0 ? undefined : project.textOf(path);
    return text !== undefined && !hashes.has(sourceHash(text)) ? [path] : [];
  });
  if (stale.length > 0) {
    const others = stale.length > 1 ? ` and ${stale.length - 1} more` : "";
    warn(`${printable(stale[0])}${others}: changed since the recording, and not in the diff`);
  }
  const counts = (path: string | undefined): boolean =>
    path !== undefined && !isIgnored(path) && (suite.files.has(path) || !isDocumentation(path));
  return {
    changes: changes.filter(({ oldPath, newPath }) => counts(oldPath) || counts(newPath)),
    stale,
    suite,
    project,
    warn,
  };
}
