import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import type { Choice } from "./choice.js";

export interface NodeTest {
  /** From the working directory. */
  file: string;
  /** Its suites' and its own. One that holds ` > ` counts as two. */
  titles: string[];
  isChosen: boolean;
}

/** `test/cart.js > Cart > adds`. */
export function splitName(name: string): { file: string; titles: string[] } | undefined {
  const [, file, titles] = /^(?![\w.$]+#)([^\n]*?\.\w+) > (.*)$/s.exec(name) ?? [];
  return file === undefined ? undefined : { file, titles: titles.split(" > ") };
}

/** The test files that are there now, and their recorded tests. */
export class NodeSuite {
  readonly isEverything: boolean;
  readonly tests: NodeTest[];
  readonly files: string[];
  readonly chosenFiles: string[];
  /** A pattern holds for all files, and a test that was not recorded may have any title. */
  readonly knowsAllTitles: boolean;

  constructor(choice: Choice, all: string[], root: string) {
    const names = new Set(choice.tests);
    const recorded = all.flatMap((name) => {
      const test = splitName(name);
      return test ? { ...test, isChosen: names.has(name) } : [];
    });
    const files = [...new Set([...recorded.map(({ file }) => file), ...choice.files])];
    const present = files.filter((file) => existsSync(resolve(root, file)));
    // If none is there, the sources are elsewhere, and not deleted.
    const paths = new Map(
      (present.length > 0 ? present : files).map((file) => [
        file,
        relative(".", resolve(root, file)).replaceAll(sep, "/").replace(/^-/, "./-"),
      ]),
    );
    const whole = choice.files.flatMap((file) => paths.get(file) ?? []);
    this.isEverything = choice.isEverything === true;
    this.tests = recorded.flatMap((test) => {
      const file = paths.get(test.file);
      return file === undefined ? [] : { ...test, file };
    });
    this.files = [...paths.values()];
    this.chosenFiles = [
      ...new Set([
        ...this.tests.filter(({ isChosen }) => isChosen).map(({ file }) => file),
        ...whole,
      ]),
    ];
    this.knowsAllTitles = whole.length === 0;
  }

  testsIn(files: string[]): NodeTest[] {
    const wanted = new Set(files);
    return this.tests.filter(({ file }) => wanted.has(file));
  }
}
