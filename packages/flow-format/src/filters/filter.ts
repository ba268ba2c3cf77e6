import { type Extra, perSpanKind, SPAN_TABLE, type SpanKind } from "../bytes/kinds.js";

/** `test` and `request`: only the calls of spans with these names, which are matched as threads are. */
type SpanFilter = { [Kind in SpanKind]?: readonly string[] | undefined };

/**
 * Which events to keep. Threads and spans are picked first, and the others apply in the order of
 * these fields. The result is balanced.
 */
export interface Filter extends SpanFilter {
  /** Only threads with one of these names or labels; or else with a part of a name, or a glob. */
  thread?: readonly string[] | undefined;
  /** Only calls that overlap this time, in milliseconds. Their times are cut to it. */
  since?: number | undefined;
  until?: number | undefined;
  /** Only calls that match one of these patterns, and the calls under them. */
  focus?: readonly string[] | undefined;
  /** Only calls that match one of these patterns, and the calls that lead to them. */
  to?: readonly string[] | undefined;
  /** Drop calls that match one of these patterns, but keep the calls under them. */
  hide?: readonly string[] | undefined;
  /** False drops the methods of mocks, proxies and transpilers in the same way. */
  generated?: boolean | undefined;
  /** Only this many levels. */
  depth?: number | undefined;
  /** Only calls that took this many milliseconds. */
  min?: number | undefined;
}

export type FilterName = keyof Filter;

/** What a filter takes, as the help calls it. */
export type FilterValue = "NAME" | "PATTERN" | "TIME" | "N";

export interface FilterRow {
  /** A filter that takes nothing is in force when its field is false, and its flag is `--no-name`. */
  value?: FilterValue;
  /** The help of its flag. Without it, the tools do not all have the flag. */
  help?: string;
  /** The extra that the inputs must have. */
  needs?: Extra;
}

/** Every filter, in the order of the help. calls.ts applies them. */
export const FILTER_TABLE: Record<FilterName, FilterRow> = {
  ...perSpanKind<FilterRow>((kind) => ({
    value: "NAME",
    help: SPAN_TABLE[kind].filterHelp,
    needs: SPAN_TABLE[kind].extra,
  })),
  focus: { value: "PATTERN", help: "keep this method, and all that it calls" },
  to: { value: "PATTERN", help: "keep this method, and the calls that lead to it" },
  hide: { value: "PATTERN", help: "leave out this method, but keep what it calls" },
  generated: { help: "hide the methods of mocks, proxies and transpilers" },
  depth: { value: "N", help: "keep the first N levels of calls" },
  thread: { value: "NAME", help: "keep this thread, by its name or as thread-1" },
  since: {
    value: "TIME",
    help: "keep what ran after this time from the start, such as 2s",
    needs: "time",
  },
  until: { value: "TIME", help: "keep what ran before this time", needs: "time" },
  min: { value: "TIME", needs: "time" },
};

/** The filters that are in force: `["focus"]` for `{ focus: ["add"], hide: [], generated: true }`. */
export function filtersIn(filter: Filter): FilterName[] {
  return (Object.keys(FILTER_TABLE) as FilterName[]).filter((name) => {
    const value = filter[name];
    return Array.isArray(value) ? value.length > 0 : (value ?? true) !== true;
  });
}
