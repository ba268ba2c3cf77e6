import { type Extra, perSpanKind, SPAN_KINDS, SPAN_TABLE, type SpanKind } from "../bytes/kinds.js";

/** `test` and `request`: only the calls of spans with these names, which are matched as threads are. */
type SpanFilter = { [Kind in SpanKind]?: readonly string[] | undefined };

/**
 * Which events to keep. Threads and spans are picked first, and the others apply in the order of
 * these fields. The result is balanced.
 */
export interface Filter extends SpanFilter {
  /** Only the tests or requests with one of these statuses: `failed`, `404`, or a class such as `5xx`. */
  status?: readonly string[] | undefined;
  /** Only the tests or requests with one of these IDs: `4`, or `process-2/4`. */
  id?: readonly string[] | undefined;
  /** Only so many of the longest tests that the rest leaves; or requests, if the rest names those or there is no test. */
  slowest?: number | undefined;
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
  /** False drops the methods of tests and their helpers in the same way. */
  testCode?: boolean | undefined;
  /** Only this many levels. */
  depth?: number | undefined;
  /** Only calls that took this many milliseconds. */
  min?: number | undefined;
}

export type FilterName = keyof Filter;

/** What a filter takes, as the help calls it. */
export type FilterValue = "NAME" | "STATUS" | "ID" | "PATTERN" | "TIME" | "N";

export interface FilterRow {
  /** A filter that takes nothing is in force when its field is false, and its flag is `--no-name`. */
  value?: FilterValue;
  /** The help of its flag. Without it, the tools do not all have the flag. */
  help?: string;
  /** The extra that the inputs must have, or a list of which any will do. */
  needs?: Extra | readonly Extra[];
  /** Whether it decides which spans are left, and by what. The others only thin out their calls. */
  picks?: "spans" | "calls";
}

const ANY_SPAN = SPAN_KINDS.map((kind) => SPAN_TABLE[kind].extra);

/** Every filter, in the order of the help. calls.ts applies them. */
export const FILTER_TABLE: Record<FilterName, FilterRow> = {
  ...perSpanKind<FilterRow>((kind) => ({
    value: "NAME",
    help: SPAN_TABLE[kind].filterHelp,
    needs: SPAN_TABLE[kind].extra,
    picks: "spans",
  })),
  status: {
    value: "STATUS",
    help: "keep the tests or requests that ended so: failed, 404, 5xx",
    needs: ANY_SPAN,
    picks: "spans",
  },
  slowest: {
    value: "N",
    help: "keep the N longest tests, or with --request '*' requests",
    needs: ANY_SPAN,
    picks: "spans",
  },
  id: {
    value: "ID",
    help: "keep one test or request, by its number in flow-tree",
    needs: ANY_SPAN,
    picks: "spans",
  },
  focus: { value: "PATTERN", help: "keep this method, and all that it calls", picks: "calls" },
  to: { value: "PATTERN", help: "keep this method, and the calls that lead to it", picks: "calls" },
  hide: { value: "PATTERN", help: "leave out this method, but keep what it calls" },
  generated: { help: "hide the methods of mocks, proxies and transpilers" },
  testCode: { help: "hide the methods of tests and their helpers" },
  depth: { value: "N", help: "keep the first N levels of calls" },
  thread: { value: "NAME", help: "keep this thread, by its name or as thread-1", picks: "calls" },
  since: {
    value: "TIME",
    help: "keep what ran after this time from the start, such as 2s",
    needs: "time",
    picks: "calls",
  },
  until: { value: "TIME", help: "keep what ran before this time", needs: "time", picks: "calls" },
  min: { value: "TIME", needs: "time" },
};

/** A filter's flag, without its dashes: `focus`, or `no-test-code`. */
export function flagOf(name: FilterName): string {
  const words = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return FILTER_TABLE[name].value ? words : `no-${words}`;
}

/** The part of a filter that decides which spans are left. */
export function pickingPart(filter: Filter): Filter {
  const names = filtersIn(filter).filter((name) => FILTER_TABLE[name].picks);
  return Object.fromEntries(names.map((name) => [name, filter[name]]));
}

/** The filters that are in force: `["focus"]` for `{ focus: ["add"], hide: [], generated: true }`. */
export function filtersIn(filter: Filter): FilterName[] {
  return (Object.keys(FILTER_TABLE) as FilterName[]).filter((name) => {
    const value = filter[name];
    return Array.isArray(value) ? value.length > 0 : (value ?? true) !== true;
  });
}
