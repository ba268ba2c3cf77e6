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
}

export type Options = Record<string, Option>;

/**
 * Put before every word that is not an option, since mri would turn `007` into a number, lose a
 * lone `-`, and give `true` or a value that starts with `-` to the wrong option. No argument can
 * contain it.
 */
const LITERAL = "\0";

/** A command line, parsed against the options that a command declares. */
export class Arguments {
  readonly operands: string[];
  private readonly values: Record<string, string | boolean | (string | boolean)[] | undefined>;

  /** With `firstOperandEnds`, all that follows the first operand is an operand too. */
  constructor(argv: readonly string[], options: Options, firstOperandEnds = false) {
    const names = Object.keys(options);
    const { _: operands, ...values } = mri(protect(argv, options, firstOperandEnds), {
      boolean: names.filter((name) => !options[name].value),
      string: names.filter((name) => options[name].value),
    });
    this.operands = operands.map((word) => word.slice(LITERAL.length));
    this.values = values;
  }

  flag(name: string): boolean {
    return [this.values[name]].flat().at(-1) === true;
  }

  /** Every value of an option that may repeat. */
  all(name: string): string[] {
    return [this.values[name] ?? []].flat().map((value) => String(value).slice(LITERAL.length));
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const value = this.text(name);
    if (value === undefined || choices.includes(value as T)) return value as T | undefined;
    throw new UsageError(`--${name} must be one of ${choices.join(", ")}, not '${value}'`);
  }

  /** A whole number of at least 1. */
  count(name: string): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    if (/^\d{1,15}$/.test(value) && Number(value) > 0) return Number(value);
    throw new UsageError(`--${name} must be a whole number from 1 up, not '${value}'`);
  }
}

/** The words as mri can read them: each option by its long name, with its value apart. */
function protect(argv: readonly string[], options: Options, firstOperandEnds: boolean): string[] {
  const rest = [...argv];
  const words: string[] = [];
  for (let word = rest.shift(); word !== undefined && word !== "--"; word = rest.shift()) {
    if (!/^-./.test(word)) {
      words.push(LITERAL + word);
      if (firstOperandEnds) break;
      continue;
    }
    const isLong = word.startsWith("--");
    const flag = isLong ? word.split("=")[0] : word.slice(0, 2);
    const attached = word === flag ? undefined : word.slice(flag.length).replace(/^=/, "");
    const name = Object.keys(options).find(
      (each) => flag === `--${each}` || flag === `-${options[each].short}`,
    );
    if (name === undefined) throw new UsageError(`unknown option ${flag}`);
    if (options[name].value) {
      const value = attached ?? (rest[0] === "--" ? undefined : rest.shift());
      if (!value) throw new UsageError(`--${name} needs a value`);
      words.push(`--${name}`, LITERAL + value);
    } else if (isLong) {
      if (!/^(true|false)$/.test(attached ?? "true"))
        throw new UsageError(`${flag} takes no value`);
      words.push(word);
    } else {
      // Short options may share a dash.
      words.push(`--${name}`);
      if (attached) rest.unshift(`-${attached}`);
    }
  }
  return words.concat(rest.map((word) => LITERAL + word));
}
