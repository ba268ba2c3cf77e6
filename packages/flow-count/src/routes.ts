import type { Input, Span } from "flow-format";
import { compareText, numberOf, roundTime, routeOf } from "flow-format/internal";
import { type SpanOptions, tallySpans } from "./spans.js";

export interface RouteRow {
  count: number;
  name: string;
  requests: number;
  /** In milliseconds. Each is the duration of one of its requests. */
  p50?: number;
  p95?: number;
  max?: number;
  /** @internal With `withIds`: those of the two requests that are most worth comparing. */
  fastest?: string | undefined;
  /** @internal */
  slowest?: string | undefined;
}

interface Route {
  row: RouteRow;
  durations: number[];
  fastest?: Timed;
  slowest?: Timed;
}

interface Timed {
  span: Span;
  duration: number;
}

/** Adds up the requests whose paths differ only in IDs. With `time`, the most `p95` comes first. */
export async function countRoutes(
  inputs: readonly Input[],
  options: SpanOptions,
): Promise<RouteRow[]> {
  const routes = new Map<string, Route>();
  let last: { span: Span; route: Route } | undefined;
  const routeFor = (span: Span): Route => {
    if (span === last?.span) return last.route;
    const path = span.name.indexOf(" ") + 1;
    const name = span.name.slice(0, path) + routeOf(span.name.slice(path));
    const route = routes.get(name) ?? { row: { count: 0, name, requests: 0 }, durations: [] };
    routes.set(name, route);
    last = { span, route };
    return route;
  };
  await tallySpans(inputs, "request", options, {
    hasEmpty: true,
    addCalls(span, calls) {
      routeFor(span).row.count += calls;
    },
    addSpan(span, duration) {
      const route = routeFor(span);
      route.row.requests++;
      if (!options.time || duration === undefined) return;
      route.durations.push(duration);
      if (duration < (route.fastest?.duration ?? Infinity)) route.fastest = { span, duration };
      if (duration > (route.slowest?.duration ?? -1)) route.slowest = { span, duration };
    },
  });
  return Array.from(routes.values(), (route) => rowOf(route, options.withIds)).sort(
    (a, b) => (b.p95 ?? 0) - (a.p95 ?? 0) || b.count - a.count || compareText(a.name, b.name),
  );
}

function rowOf({ row, durations, fastest, slowest }: Route, withIds = false): RouteRow {
  if (!fastest || !slowest) return row;
  durations.sort((a, b) => a - b);
  const percentile = (percent: number): number =>
    roundTime(durations[Math.ceil((durations.length * percent) / 100) - 1]);
  const idOf = ({ span }: Timed) => (numberOf(span) === undefined ? undefined : span.id);
  const ids = withIds && { fastest: idOf(fastest), slowest: idOf(slowest) };
  return { ...row, p50: percentile(50), p95: percentile(95), max: percentile(100), ...ids };
}
