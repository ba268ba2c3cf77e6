import { resolve } from "node:path";
import { OPTIONS, ROWS } from "../../shared/options.js";
import type { SettingChanges, Settings } from "../../shared/settings.js";

/** A window's settings, or why the probes that the process has cannot give it. */
export function windowSettings(changes: SettingChanges, started: Settings): Settings | string {
  const { root, target, exclude } = started;
  const who = `process ${process.pid}`;
  for (const option of ["target", "exclude"] as const) {
    const [wanted, own] = [changes[option], started[option]].map((each) =>
      each?.map(([typed]) => typed),
    );
    if (!wanted || !own || isSame(wanted, own, "/", "/") || isSame(wanted, own, changes.root, root))
      continue;
    const has = own.length > 0 ? `--${option} ${own.join("+")}` : `no --${option}`;
    return `${who} was started with ${has}, and a window of Node cannot change that (--focus and --hide narrow a recording)`;
  }
  if (changes.ids !== undefined)
    return `${who} has its IDs already; give --ids or --optimize with --paused`;
  for (const row of ROWS) {
    const name = row.name as keyof Settings;
    if (row.rewritesCode && changes[name] && !started[name])
      return `${who} was started without --${name}, so it cannot record them`;
  }
  const append = changes.append || (changes.out === undefined && started.append);
  const { time = started.time } = changes;
  const interval = time
    ? (changes.interval ?? started.interval ?? OPTIONS.interval.default)
    : undefined;
  return { ...started, ...changes, root, target, exclude, append, time, interval, ids: undefined };
}

function isSame(a: string[], b: string[], rootOfA: string, rootOfB: string): boolean {
  const text = (prefixes: string[], root: string): string =>
    [...new Set(prefixes.map((prefix) => resolve(root, prefix)))].sort().join("\n");
  return text(a, rootOfA) === text(b, rootOfB);
}
