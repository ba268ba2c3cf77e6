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
      alias: Object.fromEntries(names.map((name) => [name, options[name].short ?? []])),
      boolean: names.filter((name) => !options[name].value),
      string: names.filter((name) => options[name].value),
      unknown(flag) {
        throw new UsageError(`unknown option ${flag}`);
      },
    });
    this.operands = operands.map((word) => word.slice(LITERAL.length));
    this.values = values;
  }

  flag(name: string): boolean {
    return [this.values[name]].flat().at(-1) === true;
  }

  /** Every value of an option that may repeat. */
  all(name: string): string[] {
    return [this.values[name] ?? []].flat().map((value) => {
      if (typeof value === "string" && value.length > 1) return value.slice(LITERAL.length);
      throw new UsageError(`--${name} needs a value`);
    });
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

function protect(argv: readonly string[], options: Options, firstOperandEnds: boolean): string[] {
  const takesValue = (flag: string): boolean =>
    Object.entries(options).some(
      ([name, { value, short }]) => value && (flag === `--${name}` || flag === `-${short}`),
    );
  const words: string[] = [];
  let ended = false;
  for (let i = 0; i < argv.length; i++) {
    const [, flag, attached] = /^(-[^=]+)(?:=(.*))?$/s.exec(argv[i]) ?? [];
    if (!ended && argv[i] === "--") ended = true;
    else if (ended || flag === undefined) {
      words.push(LITERAL + argv[i]);
      ended ||= firstOperandEnds;
    } else if (takesValue(flag)) {
      words.push(flag, LITERAL + (attached ?? (argv[i + 1] === "--" ? "" : (argv[++i] ?? ""))));
    } else if (attached === undefined || attached === "true" || attached === "false") {
      words.push(argv[i]);
    } else {
      const isSwitch = Object.hasOwn(options, flag.slice(2));
      throw new UsageError(isSwitch ? `${flag} takes no value` : `unknown option ${flag}`);
    }
  }
  return words;
}
