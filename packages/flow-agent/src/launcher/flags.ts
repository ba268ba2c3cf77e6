import { existsSync } from "node:fs";
import { type Arguments, type Options, UsageError } from "flow-cli";
import { type Kinds, type Option, ROWS, type Values } from "../node/shared/options.js";

export const FLAGS: Options = Object.fromEntries(
  ROWS.map(({ name, help, placeholder, group }) => [
    name,
    { help, ...(placeholder && { value: placeholder }), ...(group && { group }) },
  ]),
);

type Parser<T> = (args: Arguments, name: string, option: Option) => T | undefined;

const PARSERS: { [K in keyof Kinds]: Parser<Kinds[K]> } = {
  switch: (args, name) => args.given(name),
  choice: (args, name, { choices = [] }) => args.choice(name, choices),
  prefixes: (args, name) =>
    args
      .all(name)
      .flatMap((value) => value.split("+"))
      .map((prefix) => prefix.trim())
      .filter((prefix) => prefix !== ""),
  path: (args, name) => args.text(name),
  paths: (args, name) =>
    args.all(name).flatMap((path) => (existsSync(path) ? path : path.split("+"))),
  directory: (args, name) => args.text(name),
  size: parseSize,
  duration: (args, name) => args.duration(name),
  interval: parseInterval,
  count: (args, name) => args.count(name),
};

export function parseFlags(args: Arguments): Values {
  return Object.fromEntries(ROWS.map((row) => [row.name, PARSERS[row.kind](args, row.name, row)]));
}

function parseInterval(args: Arguments, name: string): number | undefined {
  const text = args.text(name);
  if (text === undefined) return undefined;
  const interval = Number(/^(\d+\.?\d*|\.\d+)(?:ms)?$/.exec(text)?.[1]);
  if (interval >= 0.1 && interval <= 60_000) return interval;
  throw new UsageError(`--${name} must be milliseconds from 0.1 to 60000, not '${text}'`);
}

function parseSize(args: Arguments, name: string): number | undefined {
  const text = args.text(name);
  if (text === undefined) return undefined;
  const [, number, unit = " "] =
    /^(\d+(?:\.\d+)?)(?:([kmgt])i?)?b?$/.exec(text.toLowerCase()) ?? [];
  const bytes = Math.floor(Number(number) * 1024 ** " kmgt".indexOf(unit));
  if (bytes > 0) return Math.min(bytes, Number.MAX_SAFE_INTEGER);
  throw new UsageError(`--${name} must be a size such as 500m or 10g, not '${text}'`);
}
