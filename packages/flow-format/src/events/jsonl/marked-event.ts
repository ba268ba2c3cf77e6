import { type Extra, perSpanKind, SPAN_KINDS, SPAN_TABLE } from "../../bytes/kinds.js";
import type { Context, Span } from "../marks/mark.js";

/** The field that describes a span: `testRun` for a test. */
export const RUN_FIELDS = perSpanKind((kind) => `${kind}Run`);

/** The context that an event's fields give, which is `before` itself if they change nothing. */
export function contextOf(
  fields: Record<string, unknown>,
  isEnter: boolean,
  before: Context,
  wanted: readonly Extra[],
): Context {
  let context = before;
  if (wanted.includes("time") && typeof fields.time === "number") {
    const time = Math.max(fields.time, before.time ?? -Infinity);
    if (time !== before.time) context = { ...context, time };
  }
  // An exit only repeats its entry's spans.
  if (!isEnter) return context;
  for (const kind of SPAN_KINDS) {
    const { extra, mayOverlap } = SPAN_TABLE[kind];
    if (!wanted.includes(extra)) continue;
    const overlaps = mayOverlap && fields.overlap === true;
    const span = overlaps ? null : spanOf(fields[kind], fields[RUN_FIELDS[kind]], before[kind]);
    if (span !== before[kind]) context = { ...context, [kind]: span };
  }
  return context;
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
