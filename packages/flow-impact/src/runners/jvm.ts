import { parse } from "node:path";
import { GRADLE_SCRIPT } from "../gradle-script.js";
import type { Choice, Ways } from "./choice.js";

const WORD = String.raw`[\p{L}\p{M}\p{N}_$]+`;
const CLASS = String.raw`${WORD}(?:\.${WORD})*`;

/** `shop.CartTest#adds [1] 5`. A class that failed outside its tests has a dot, and no `#`. */
const NAME = new RegExp(`^(?=[^#]*[.#])(${CLASS})(?:#(${WORD})?(.*))?$`, "su");

/** `shop.Contract$Empty#adds in shop.DiskTest` is a test of a `@Nested` class that is inherited. */
const HEIR = new RegExp(` in (${CLASS})(?= > |$)`, "gu");

interface JvmTest {
  owner: string;
  /** A pattern. Missing if only the class can be named. */
  method: string | undefined;
  heirs: string[];
}

/** Each class's patterns of methods, or none for the whole class. */
type Classes = Map<string, Set<string> | undefined>;

export function* maven(choice: Choice, all: string[]): Ways {
  const allowNoMatch = "-Dsurefire.failIfNoSpecifiedTests=false";
  for (const classes of widening(choice, all)) {
    const patterns = [...classes].map(([name, methods]) =>
      methods ? `${name}#${[...methods].join("+")}` : name,
    );
    // Surefire 2 also needs the last, for a module with no match.
    yield [`-Dtest=${patterns.join(",")}`, allowNoMatch, "-DfailIfNoTests=false"];
  }
  yield [allowNoMatch];
}

export function* gradle(choice: Choice, all: string[]): Ways {
  const allowNoMatch = `--init-script=${GRADLE_SCRIPT}`;
  for (const classes of widening(choice, all)) {
    const patterns = [...classes].flatMap(([name, methods]) =>
      methods ? [...methods].map((method) => `${name}.${method}`) : name,
    );
    yield [...patterns.map((pattern) => `--tests=${pattern}`), allowNoMatch];
  }
  yield [allowNoMatch];
}

/** Names ever fewer methods. It gives nothing if a test has no class, as one of Cucumber's. */
function* widening(choice: Choice, all: string[]): Generator<Classes> {
  const chosen = choice.tests.map(parseName).filter((test) => test !== undefined);
  if (choice.isEverything || chosen.length < choice.tests.length) return;
  const names = new Set(choice.tests);
  const partial = new Set(
    all.filter((name) => !names.has(name)).map((name) => parseName(name)?.owner),
  );
  const classes: Classes = new Map();
  const add = (owner: string, method?: string): void => {
    const methods = classes.has(owner) ? classes.get(owner) : new Set<string>();
    classes.set(owner, method === undefined ? undefined : methods?.add(method));
  };
  for (const { owner, method, heirs } of chosen) {
    // A class that is named whole also runs the tests that it has come to inherit.
    add(owner, partial.has(owner) ? method : undefined);
    for (const heir of heirs) add(heir);
  }
  // Both runners find a class by its simple name, in any package.
  for (const { name } of choice.files.map((file) => parse(file))) {
    if (!new RegExp(`^${WORD}$`, "u").test(name)) continue;
    add(name);
    add(`${name}$*`);
  }
  // Surefire filters an inherited nested test by the class that declares it.
  for (const test of choice.files.length > 0 ? all.map(parseName) : [])
    if (test?.heirs.length) add(test.owner);
  if (classes.size === 0) return;
  for (const most of [Number.POSITIVE_INFINITY, 64, 16, 4, 0]) {
    for (const [owner, methods] of classes) if (methods && methods.size > most) add(owner);
    yield classes;
  }
}

function parseName(name: string): JvmTest | undefined {
  const [, owner, word, rest = ""] = NAME.exec(name) ?? [];
  if (owner === undefined) return undefined;
  return {
    owner,
    // What follows may be part of the runner's name for it: JUnit 4's `adds[0]`, Kotlin's `adds a line`.
    method: word && rest ? `${word}*` : word,
    heirs: owner.includes("$") ? [...rest.matchAll(HEIR)].map(([, heir]) => heir) : [],
  };
}
