import { isNamed, parseKey } from "../../files/methods/keys.js";
import type { Journal } from "../../files/recording/journal.js";
import type { MethodPattern } from "./method-pattern.js";

/** What the JVM recorder leaves out unless it is asked: by its option, method names and patterns. */
const OPTIONAL = [
  {
    option: "constructors",
    method: /^<(cl)?init>$/,
    asked: /<(cl)?init>|\.constructor\b|(^|[.$/])[A-Z]\w*(\(.*\))?$/,
  },
  { option: "lambdas", method: /^lambda\$|\$lambda|\$anonfun\$/, asked: /lambda|anonfun/i },
] as const;

/** Why a pattern that matched no call may have been right, since the recorder left that out. */
export function omissionsFor(
  pattern: MethodPattern,
  journals: Journal[],
  keys: Set<string>,
  isKnown: boolean,
): string[] {
  const omissions = new Set<string>();
  const selections = journals.flatMap(({ selection }) => selection ?? []);
  const kind = namedKindOf(pattern.text);
  if (kind) {
    const option = kind === "catch" ? "catches" : "io";
    const isLeftOut =
      selections.length > 0
        ? selections.some((selection) => !selection[option])
        : ![...keys].some(isNamed);
    return isLeftOut ? [howToRecord(`${kind}# calls`, option)] : [];
  }
  for (const { option, method, asked } of OPTIONAL) {
    if (!asked.test(pattern.name)) continue;
    // Without a journal that says, the keys tell. That is too little to doubt a class's name by.
    const isLeftOut =
      selections.length > 0
        ? selections.some((selection) => selection[option] === false)
        : /init>|lambda|anonfun/i.test(pattern.name) && lacks(keys, method);
    if (isLeftOut) omissions.add(howToRecord(option, option));
  }
  const skipped = journals
    .flatMap((journal) => journal.skipped)
    .find(({ name }) => pattern.covers(name));
  if (skipped) omissions.add(`${skipped.name} was not recorded: ${skipped.reason}`);
  if (isKnown || skipped) return [...omissions];

  const { name } = pattern;
  const targets = new Set(selections.flatMap(({ target }) => target));
  const isInside = [...targets].some((target) => name.startsWith(target.replace(/^\.(\/|$)/, "")));
  if (targets.size > 0 && !isInside && /^[a-z]\w*\.(\w+\.|[A-Z])|^[^(]*\//.test(name))
    omissions.add(`only --target ${[...targets].join("+")} was recorded`);
  const excludes = new Set(selections.flatMap(({ exclude }) => exclude));
  if (excludes.size > 0) omissions.add(`--exclude ${[...excludes].join("+")} was not recorded`);
  return [...omissions];
}

function howToRecord(what: string, option: string): string {
  return `${what} were not recorded: use flow-agent --${option}, or the jar with ${option}=true`;
}

/** The kind of named call that a pattern asks for, as a key or as it is printed. */
function namedKindOf(text: string): string | undefined {
  return isNamed(text)
    ? parseKey(text).class
    : /^catch(?= )|(?<= \()(sql|http)(?=\)$)/.exec(text)?.[0];
}

/** Whether there are JVM keys, and none is of such a method. */
function lacks(keys: Set<string>, kind: RegExp): boolean {
  const methods = [...keys].map(parseKey).filter(({ parameters }) => parameters);
  return methods.length > 0 && !methods.some(({ method }) => kind.test(method));
}
