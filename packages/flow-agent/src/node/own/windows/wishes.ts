import { resolve } from "node:path";
import type { Wishes } from "../../shared/control.js";
import type { Settings } from "../../shared/settings.js";

/** A window's settings, or why the probes that the process has cannot give it. */
export function grant(wishes: Wishes, started: Settings): Settings | string {
  const { root, target, exclude } = started;
  const who = `process ${process.pid}`;
  for (const option of ["target", "exclude"] as const) {
    const [wished, own] = [wishes[option], started[option]].map((each) =>
      each?.map(([typed]) => typed),
    );
    if (!wished || !own || isSame(wished, own, "/", "/") || isSame(wished, own, wishes.root, root))
      continue;
    const has = own.length > 0 ? `--${option} ${own.join("+")}` : `no --${option}`;
    return `${who} was started with ${has}, and a window of Node cannot change that (--focus and --hide narrow a recording)`;
  }
  if (wishes.ids !== undefined)
    return `${who} has its IDs already; give --ids or --optimize with --paused`;
  const lacking = (["lines", "throws", "tests"] as const).find(
    (extra) => wishes[extra] && !started[extra],
  );
  if (lacking) return `${who} was started without --${lacking}, so it cannot record them`;
  const append = wishes.append || (wishes.out === undefined && started.append);
  const { time = started.interval !== undefined } = wishes;
  const interval = time ? (wishes.interval ?? started.interval ?? 1) : undefined;
  return { ...started, ...wishes, root, target, exclude, append, interval, ids: undefined };
}

function isSame(a: string[], b: string[], rootOfA: string, rootOfB: string): boolean {
  const text = (prefixes: string[], root: string): string =>
    [...new Set(prefixes.map((prefix) => resolve(root, prefix)))].sort().join("\n");
  return text(a, rootOfA) === text(b, rootOfB);
}
