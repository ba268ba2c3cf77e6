import type { Extra } from "../../bytes/kinds.js";
import type { Context, Span } from "../marks/mark.js";

/** The context that an event's fields give, which is `before` itself if they change nothing. */
export function contextOf(
  fields: Record<string, unknown>,
  isEnter: boolean,
  before: Context,
  wanted: readonly Extra[],
): Context {
  let { test, request, time } = before;
  if (wanted.includes("time") && typeof fields.time === "number") {
    time = Math.max(fields.time, time ?? -Infinity);
  }
  // An exit repeats its entry's test and request.
  if (isEnter && wanted.includes("tests")) {
    test = fields.overlap === true ? null : spanOf(fields.test, fields.testRun, test);
  }
  if (isEnter && wanted.includes("requests"))
    request = spanOf(fields.request, fields.requestRun, request);
  const isSame = test === before.test && request === before.request && time === before.time;
  return isSame ? before : { test, request, time };
}

/** Only the first of its entries in a row has `run`, and a filter such as jq may have dropped that. */
function spanOf(name: unknown, run: unknown, before: Span | null | undefined): Span | undefined {
  if (typeof name !== "string") return undefined;
  if (typeof run !== "object" || run === null) {
    return before?.name === name ? before : { id: name, name };
  }
  const { id = name, status, thread, start, end } = run as Record<string, unknown>;
  const text = (value: unknown): string | undefined =>
    typeof value === "string" ? value : undefined;
  const time = (value: unknown): number | undefined =>
    typeof value === "number" ? value : undefined;
  return {
    id: String(id),
    name,
    status: text(status),
    thread: text(thread),
    start: time(start),
    end: time(end),
  };
}
