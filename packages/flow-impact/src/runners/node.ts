import type { Ways } from "./choice.js";
import type { NodeSuite, NodeTest } from "./node-suite.js";
import { patternsWithout } from "./title-pattern.js";

/** The files that each finds when it is given none. */
const MOCHA_DEFAULT = /^test\/[^/]+\.[cm]?js$/;
const NODE_DEFAULT = /^(?!\.)(?:.*\/)?(?:test\/.+|test|test-[^/]+|[^/]+[._-]test)\.[cm]?js$/;

export function* jest(suite: NodeSuite): Ways {
  if (!suite.isEverything)
    yield* narrowed(suite, "--testNamePattern", ["--runTestsByPath", ...suite.chosenFiles]);
  yield ["--all"];
}

export function* vitest(suite: NodeSuite): Ways {
  if (!suite.isEverything)
    yield* narrowed(suite, "--testNamePattern", ["--run", ...suite.chosenFiles]);
  yield ["--run"];
}

/** Mocha adds the files that it is given to those of its configuration, and drops its default for them. */
export function* mocha(suite: NodeSuite): Ways {
  const { files, chosenFiles } = suite;
  const isDefault = files.every((file) => MOCHA_DEFAULT.test(file));
  const spec = (paths: string[]): string[] => (isDefault ? [] : paths);
  if (!suite.isEverything) {
    // One file's hooks and globals may serve the others, so at best all are loaded.
    const [pattern] = suite.knowsAllTitles ? byFullName(suite.tests) : [];
    if (pattern) yield ["--no-invert", `--grep=${pattern}`, ...spec(files)];
    const chosen = new Set(chosenFiles);
    const ignored = files
      .filter((file) => !chosen.has(file) && !/[*?[\]{}()!#,\\]/.test(file))
      .map((file) => `--ignore=${file}`);
    for (const args of narrowed(suite, "--grep", [...spec(chosenFiles), ...ignored]))
      yield [args[0]?.startsWith("--grep=") ? "--no-invert" : "--no-dry-run", ...args];
  }
  yield ["--no-dry-run", ...spec(files)];
  yield ["--no-dry-run"];
}

export function* node(suite: NodeSuite): Ways {
  // Since Node 21 a file is a glob.
  const isGlob = Number.parseInt(process.versions.node, 10) > 20;
  const named = (files: string[]): string[] =>
    files.map((file) => (isGlob ? file.replace(/[*?[(]/g, "[$&]").replace(/[{}]/g, "?") : file));
  if (!suite.isEverything)
    yield* narrowed(suite, "--test-name-pattern", named(suite.chosenFiles), byAnyName);
  yield suite.files.every((file) => NODE_DEFAULT.test(file)) ? ["--test"] : named(suite.files);
}

function* narrowed(suite: NodeSuite, flag: string, files: string[], patternsOf = byFullName): Ways {
  if (suite.knowsAllTitles) {
    for (const pattern of patternsOf(suite.testsIn(suite.chosenFiles)))
      yield [`${flag}=${pattern}`, ...files];
  }
  yield files;
}

function byFullName(tests: NodeTest[]): Iterable<string> {
  const titlesOf = (wanted: boolean): string[][] =>
    tests.filter(({ isChosen }) => isChosen === wanted).map(({ titles }) => titles);
  return patternsWithout(titlesOf(false), titlesOf(true));
}

/**
 * node:test runs a test if the pattern matches its title, that of a suite or test around it, or since
 * Node 22 those titles joined. A subtest runs only if its parent does.
 */
function byAnyName(tests: NodeTest[]): Iterable<string> {
  const nameOf = (file: string, titles: string[]): string => [file, ...titles].join(" > ");
  const starts = (titles: string[]): string[][] => titles.map((_, i) => titles.slice(0, i + 1));
  const needed = new Set(
    tests.flatMap(({ file, titles, isChosen }) =>
      isChosen ? starts(titles).map((start) => nameOf(file, start)) : [],
    ),
  );
  const kept: string[][] = [];
  const others: string[][] = [];
  for (const { file, titles } of tests) {
    if (needed.has(nameOf(file, titles))) kept.push(...titles.map((_, i) => titles.slice(i)));
    else others.push(...starts(titles), ...titles.map((title) => [title]));
  }
  if (others.length === 0) return [];
  // The start takes the rest of a title that holds " > ".
  return patternsWithout([["<root>"], [""], ...others], kept, "(?:.* > )?");
}
