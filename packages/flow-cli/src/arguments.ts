import mri from "mri";

/** A mistake on the command line, which ends the tool with status 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

export interface Option {
  /** What the help calls its value. An option without one is a switch. */
  value?: string;
  short?: string;
  help: string;
  /** The heading that the help lists it under, if not with the rest. */
  group?: string;
}

export type Options = Record<string, Option>;

export function inGroup(group: string, options: Options): Options {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => [name, { ...option, group }]),
  );
}

const MILLISECONDS = new Map(
  Object.entries({ us: 0.001, µs: 0.001, ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 }),
);

/** What mri calls an option. It would take `no-generated` for the opposite of another. */
const keyOf = (name: string): string => name.replace(/^no-/, "no_");

/** A command line, parsed against the options that a command declares. */
export class Arguments {
  readonly operands: string[];
  private readonly values: Record<string, string | boolean | (string | boolean)[] | undefined>;

  /** With `firstOperandEnds`, all that follows the first operand is an operand too. */
  constructor(argv: readonly string[], options: Options, firstOperandEnds = false) {
    const names = Object.keys(options);
    const { _: operands, ...values } = mri(spellOut(argv, options, firstOperandEnds), {
      boolean: names.filter((name) => !options[name].value).map(keyOf),
      string: names.filter((name) => options[name].value).map(keyOf),
    });
    this.operands = operands;
    this.values = values;
  }

  flag(name: string): boolean {
    return [this.values[keyOf(name)]].flat().at(-1) === true;
  }

  /** A switch that may be given as `--no-name` or `--name=false`. Undefined if it is not given. */
  given(name: string): boolean | undefined {
    return this.values[keyOf(name)] === undefined ? undefined : this.flag(name);
  }

  /** Every value of an option that may repeat. */
  all(name: string): string[] {
    return [this.values[keyOf(name)] ?? []].flat().map(String);
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const value = this.text(name);
    if (value === undefined || choices.includes(value as T)) return value as T | undefined;
    throw new UsageError(`--${name} must be one of ${choices.join(", ")}, not '${value}'`);
  }

  /** A time such as `2.5s`, in milliseconds. */
  duration(name: string): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    // The micro sign is escaped, since Node reads a bundle faster if it is all ASCII.
    const [, number, unit] = /^(\d+\.?\d*|\.\d+) ?([a-z\u00b5]*)$/.exec(value) ?? [];
    const time = Number(number) * (MILLISECONDS.get(unit) ?? (Number(number) === 0 ? 0 : NaN));
    if (Number.isFinite(time)) return Math.round(time * 1000) / 1000;
    throw new UsageError(
      `--${name} must be a time with its unit, such as 10ms or 2.5s, not '${value}'`,
    );
  }

  /** A whole number of at least 1. */
  count(name: string): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    if (/^\d{1,15}$/.test(value) && Number(value) > 0) return Number(value);
    throw new UsageError(`--${name} must be a whole number from 1 up, not '${value}'`);
  }
}

/**
 * The command line as `--name=value … -- operand …`. In any other form mri guesses: it turns `007`
 * into a number, loses a lone `-`, and gives `true` or `-x` to the wrong option.
 */
function spellOut(argv: readonly string[], options: Options, firstOperandEnds: boolean): string[] {
  const rest = [...argv];
  const named: string[] = [];
  const operands: string[] = [];
  for (let word = rest.shift(); word !== undefined && word !== "--"; word = rest.shift()) {
    if (/^-./.test(word)) named.push(takeOption(word, rest, options));
    else {
      operands.push(word);
      if (firstOperandEnds) break;
    }
  }
  return [...named, "--", ...operands, ...rest];
}

/** One option as `--name=value`. Its value may be the first of `rest`, which is then taken. */
function takeOption(word: string, rest: string[], options: Options): string {
  const isLong = word.startsWith("--");
  const flag = isLong ? word.split("=")[0] : word.slice(0, 2);
  const attached = word === flag ? undefined : word.slice(flag.length).replace(/^=/, "");
  const name = Object.keys(options).find(
    (each) => flag === `--${each}` || flag === `-${options[each].short}`,
  );
  if (name === undefined) {
    const opposite = Object.keys(options).find((each) => word === `--no-${each}`);
    if (opposite !== undefined && !options[opposite].value) return `--${keyOf(opposite)}=false`;
    throw new UsageError(`unknown option ${flag}`);
  }
  if (options[name].value) {
    const value = attached ?? (rest[0] === "--" ? undefined : rest.shift());
    if (!value) throw new UsageError(`--${name} needs a value`);
    return `--${keyOf(name)}=${value}`;
  }
  if (!isLong) {
    // Short options may share a dash.
    if (attached) rest.unshift(`-${attached}`);
    return `--${keyOf(name)}=true`;
  }
  if (!/^(true|false)$/.test(attached ?? "true")) throw new UsageError(`${flag} takes no value`);
  return `--${keyOf(name)}=${attached ?? true}`;
}
