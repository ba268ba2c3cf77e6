import type { Warn } from "../../bytes/errors.js";
import { isNamed, isWait, parseKey } from "./keys.js";
import type { Lines } from "./lines.js";
import type { Source } from "./source.js";

/** Maven's and Gradle's directories for tests, and a `test` at the top, as Ant and Node have it. */
const TEST_ROOT = /(?:^|\/)src\/(?:test|testFixtures|[a-z]\w*Test)\/|^tests?\//;
const MAIN_ROOT = /(?:^|\/)src\/main\//;

const NODE_TEST_FILE =
  /(?:^|\/)__(?:tests|mocks)__\/|\.(?:test|(?:e2e-)?spec)\.[^./]+$|^tests?\/|(?:^|\/)src\/test\//;

/** A directory that is named for tests. Among sources or packages, one of that name may be the product's. */
const TEST_DIRECTORY =
  /^(?:(?!(?:src|lib)\/)[^/]+\/)*?(?<!packages\/)(?:tests?|specs?|e2e)\/(?!src\/)/;

const NAMED_FOR_TESTS = /(?<![a-zA-Z])(?:tests?|specs?|e2e)(?![a-z])|[a-z](?:Test|Spec)s?\.\w+$/;

/** The start of the identity of a function that is, or is inside, a test's or a hook's. */
const IN_A_TEST = /^(?:describe|suite|it|test|(?:before|after)(?:Each|All)?)(?:\.\w+)*\(/;

/** Where the recorded tests are, as their names tell. */
export class TestPlaces {
  readonly classes = new Set<string>();
  readonly files = new Set<string>();
  readonly directories = new Set<string>();

  /** Takes `shop.CartTest#adds`, or `test/cart.js > adds`. */
  add(tests: Iterable<{ name: string }>): void {
    for (const { name } of tests) {
      const file = /^(.*?\.[cm]?[jt]sx?) > /s.exec(name)?.[1];
      const owner = /^([^\s#/]+)#/.exec(name)?.[1];
      if (owner) this.classes.add(topLevelOf(owner));
      if (file === undefined || this.files.has(file)) continue;
      this.files.add(file);
      const directory = TEST_DIRECTORY.exec(file)?.[0];
      if (directory) this.directories.add(directory);
    }
  }
}

/**
 * Whether a method is a test's or a test's helper's. In doubt it is not. A class's name is no
 * evidence, since `ChiSquareTest` may be the product.
 */
export function isTestCode(key: string, source: Source | undefined, tests: TestPlaces): boolean {
  if (isNamed(key) || isWait(key)) return false;
  const { package: place, class: owner, parameters } = parseKey(key);
  if (parameters) {
    const file = source?.file ?? "";
    if (MAIN_ROOT.test(file)) return false;
    const name = file.slice(file.lastIndexOf("/") + 1);
    // What is left of the path is no package, which may be called `test` too.
    const behindPackage = place ? `${place.replaceAll(".", "/")}/${name}` : name;
    const root = file.endsWith(behindPackage) ? file.slice(0, -behindPackage.length) : file;
    const ofFile = behindPackage.replace(/\.\w+$/, "").replaceAll("/", ".");
    return (
      TEST_ROOT.test(root) || tests.classes.has(topLevelOf(owner)) || tests.classes.has(ofFile)
    );
  }
  // A bundle of tests holds the product too, and its map tells them apart.
  const file = source?.file ?? owner;
  const inPackage = file.replace(/^.*node_modules\//, "");
  if (inPackage === file && NODE_TEST_FILE.test(file)) return true;
  if (tests.directories.has(TEST_DIRECTORY.exec(file)?.[0] ?? "")) return true;
  if (!tests.files.has(file) && !tests.files.has(owner)) return false;
  // A file of the product may hold its own tests, as Vitest allows.
  return (
    NAMED_FOR_TESTS.test(file.slice(file.lastIndexOf("/") + 1)) ||
    IN_A_TEST.test(source?.identity ?? "")
  );
}

/** Says so where there is little to tell test code by. */
export function warnOfUntoldTests(lines: Lines | undefined, tests: TestPlaces, warn?: Warn): void {
  if (lines?.size || tests.classes.size + tests.files.size > 0) return;
  warn?.(
    "without lines or tests, test code is told only by the names of Node's files; record without --bare, and pipe with flow-cat -n --lines",
  );
}

function topLevelOf(name: string): string {
  return name.replace(/(?<=[^.$])\$[^.]*$/, "");
}
