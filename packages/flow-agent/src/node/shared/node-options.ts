import { Module } from "node:module";
import { join } from "node:path";
import { PRELOAD } from "./settings.js";

// The preload runs this file on every release of Node, so it calls nothing newer than ES2015.

const QUOTED = /"((?:[^"\\]|\\.)*)"/g;
const unquote = (text: string): string =>
  text.replace(QUOTED, (_all, inner: string) => inner.replace(/\\(.)/g, "$1"));
const quote = (text: string): string =>
  /[ "]/.test(text) ? `"${text.replace(/["\\]/g, "\\$&")}"` : text;

/** The arguments in a value of NODE_OPTIONS. */
export function splitOptions(options: string): string[] {
  return (options.match(/(?:"(?:[^"\\]|\\.)*"|[^ "])+/g) ?? []).map(unquote);
}

/** Node's own options, from its command line and from the variable, as text to search. */
export function nodeFlags(): string {
  return [...process.execArgv, process.env.NODE_OPTIONS].join(" ");
}

/** The part of NODE_OPTIONS that loads the recorder. Node 8 knows neither quotes nor `=` here. */
export function requireOption(dist: string): string {
  return `--require ${quote(join(dist, PRELOAD))}`;
}

/** Loads modules as `--require` does. */
export function runPreloads(requests: string[]): void {
  if (requests.length > 0) Reflect.get(Module, "_preloadModules")(requests);
}

/** Whether Node runs one of the program's preloads before ours. */
export function hasEarlierPreload(dist: string): boolean {
  return /(^| )(-r|--require)[ =]/.test(optionsBeforeOurs(dist));
}

function optionsBeforeOurs(dist: string): string {
  const options = process.env.NODE_OPTIONS ?? "";
  return options.slice(0, Math.max(0, options.indexOf(requireOption(dist))));
}

/**
 * Next.js passes on one `--require` to its workers: the last, joined with every value that was
 * given without `=`. This arranges NODE_OPTIONS so that the program's own is among them. If the
 * recorder `isRunning`, it will take ours out again. Otherwise ours must be the one that is dropped.
 */
export function yieldToOwnRequire(dist: string, isRunning: boolean): void {
  const ours = requireOption(dist);
  const parts = (process.env.NODE_OPTIONS ?? "").split(ours);
  const others = parts.join("").trim();
  if (parts.length === 1 || !others.includes("--require")) return;
  if (!isRunning) process.env.NODE_OPTIONS = `${ours.replace(" ", "=")} ${others}`;
  else if (optionsBeforeOurs(dist).includes("--require="))
    process.env.NODE_OPTIONS = `${ours} ${others}`;
}

/** Makes two options again of our `--require` and the program's, if it has joined their values. */
export function separateRequires(options: string, dist: string): string {
  const path = join(dist, PRELOAD);
  return options.replace(/--require=("(?:[^"\\]|\\.)*")/g, (option, value: string) => {
    let others = ` ${unquote(value)} `;
    if (!others.includes(` ${path} `)) return option;
    while (others.includes(` ${path} `)) others = others.replace(` ${path} `, " ");
    return requireOption(dist) + (others.trim() && ` --require=${quote(others.trim())}`);
  });
}
