import { FlowError, parseKey, type Warn } from "flow-format";
import { errorCode, isNamed, RESUME_SUFFIX } from "flow-format/internal";
import { byteShares, eventFilesIn, sizeOf } from "./byte-shares.js";
import { asArgument } from "./shell-word.js";

const LARGE = 1e9;

export const LOOK_MS = 500;

/** Prefixes are named until they make this share of the recording, while each adds enough. */
const ENOUGH = 0.9;
const LEAST_SHARE = 0.02;
const MOST_PREFIXES = 8;

/** The flag splits at a plus and trims, and a key has a backslash where the real name differs. */
const NO_PREFIX = /[+\\]|^\s|[\s*]$/;

/** Gives a function to call as a run goes on, which warns once when its traces have grown large. */
export function sizeWarning(
  isCompressed: boolean,
  warn?: Warn,
): (directories: () => string[]) => void {
  let nextLook = warn ? 0 : Infinity;
  return (directories) => {
    const began = performance.now();
    if (began < nextLook) return;
    const isLarge =
      sizeOf(unlessUnreadable(() => directories().flatMap(eventFilesIn)) ?? []) > LARGE;
    // A run may have tens of thousands of files.
    nextLook = isLarge
      ? Infinity
      : began + Math.max(LOOK_MS / 2, 100 * (performance.now() - began));
    const gzip = isCompressed ? "" : "--compress gzip makes it far smaller, ";
    if (isLarge)
      warn?.(
        `the recording has passed 1 GB; ${gzip}--exclude leaves methods out, and --limit caps it`,
      );
  };
}

/** For the closing line of a large recording: the option that leaves out most of it. */
export function describeBulk(directories: string[], least = LARGE): string[] {
  const shares = unlessUnreadable(() => {
    const files = directories.flatMap(eventFilesIn);
    return sizeOf(files) > least ? byteShares(files) : undefined;
  });
  if (!shares) return [];
  const methods = largest(shares, methodPrefix);
  const classes = largest(shares, (key) => `${parseKey(key).class}#`);
  const { prefixes, share } =
    methods.share > 0.5 || methods.share >= classes.share ? methods : classes;
  if (prefixes.length === 0) return [];
  const percent = Math.round(100 * share);
  return [`to leave out about ${percent}% of it, add --exclude ${asArgument(prefixes.join("+"))}`];
}

/** An excluded method's callees are still recorded, so a prefix has only the share of its own keys. */
function largest(shares: Map<string, number>, prefixOf: (key: string) => string) {
  const byPrefix = new Map<string, number>();
  const methods = [...shares].filter(([key]) => !isNamed(key));
  for (const [key, share] of methods) {
    const prefix = prefixOf(key);
    if (!NO_PREFIX.test(prefix)) byPrefix.set(prefix, (byPrefix.get(prefix) ?? 0) + share);
  }
  let prefixes: string[] = [];
  let share = 0;
  for (const [prefix, own] of [...byPrefix].sort((a, b) => b[1] - a[1])) {
    if (share >= ENOUGH || own < LEAST_SHARE || prefixes.length === MOST_PREFIXES) break;
    if (prefixes.some((other) => prefix.startsWith(other))) continue;
    prefixes = [...prefixes.filter((other) => !other.startsWith(prefix)), prefix];
    const covered = methods.filter(([key]) => prefixes.some((each) => key.startsWith(each)));
    share = covered.reduce((sum, [, each]) => sum + each, 0);
  }
  return { prefixes, share };
}

/** It stands for all of a JVM method's overloads, and for all the parts of an async function. */
function methodPrefix(key: string): string {
  if (parseKey(key).parameters) return key.slice(0, key.lastIndexOf("(") + 1);
  return key.endsWith(RESUME_SUFFIX) ? key.slice(0, -RESUME_SUFFIX.length) : key;
}

/** The program may delete or damage its recording, and advice is not worth the command's status. */
function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FlowError || errorCode(error) !== undefined) return undefined;
    throw error;
  }
}
