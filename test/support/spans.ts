import { jsonLines, output } from "./shell.js";

/**
 * The runs of a recording's tests, or its requests, as sorted lines: `name (status): a b`, with the
 * methods in the order of their calls. Calls with no owner are under `none` or `overlap`.
 */
export async function spans(out, kind = "test") {
  const runs = new Map();
  const current = new Map();
  for (const event of jsonLines(await output(`flow-cat -n --marks '${out}'`))) {
    if (event.e !== "enter") continue;
    if (event[`${kind}Run`]) current.set(event.thread, event[`${kind}Run`]);
    const { id, status } = current.get(event.thread) ?? {};
    const unowned = kind === "test" && event.overlap ? "overlap" : "none";
    const [key, title] = event[kind] ? [id, `${event[kind]} (${status})`] : [unowned, unowned];
    runs.set(key, `${runs.get(key) ?? `${title}:`} ${event.name.split("#")[1]}`);
  }
  return [...runs.values()].sort();
}
