import { execute, interleave, median, spread, tool } from "./measure.js";

// What the benchmarks of time measure in either runtime.

type Row = Record<string, string>;

/** The microseconds that the lightest of the three methods takes a call. */
export const CALL_LENGTHS = [1, 30, 1000, 10_000];

/** Long enough for 2,000 ticks. */
export const SHARES_SECONDS = 2.5;

const SHARES = { twenty: 20, thirty: 30, fifty: 50 };

/** Each method's own milliseconds by key, heaviest first. */
export function selfTimes(recording: string, ...filters: string[]): Map<string, number> {
  const { stdout } = execute(tool("flow-count", "--time", ...filters, recording), true);
  const rows = stdout.trim().split("\n");
  return new Map(rows.map((row) => JSON.parse(row)).map(({ name, self }) => [name, self]));
}

/** The own time of the function with this name. */
export function timeOf(times: Map<string, number>, name: string): number {
  const found = [...times].find(([key]) => key.split("#")[1].split("(")[0] === name);
  if (!found) throw new Error(`${name} was not recorded`);
  return found[1];
}

/** For a recording of functions called twenty, thirty and fifty, with those shares of the work. */
export function sharesRow(recording: string): Row {
  const times = selfTimes(recording);
  const measured = Object.keys(SHARES).map((name) => timeOf(times, name));
  const total = measured.reduce((sum, time) => sum + time);
  const shares = measured.map((time) => (100 * time) / total);
  const errors = Object.values(SHARES).map((share, i) => Math.abs(share - shares[i]));
  return {
    "20, 30 and 50% read as": shares.map((share) => share.toFixed(1)).join(", "),
    "worst, in points": Math.max(...errors).toFixed(1),
  };
}

/** Each function records a workload, and returns its seconds. The timed one goes last. */
export function costRow(runs: number, untimed: () => number, timed: () => number): Row {
  const times = interleave(runs, { untimed, timed });
  return {
    "recorded s": spread(times.untimed),
    "with time s": spread(times.timed),
    ratio: (median(times.timed) / median(times.untimed)).toFixed(2),
  };
}

export function readingRow(runs: number, recording: string): Row {
  const times = interleave(runs, {
    plain: () => execute(tool("flow-count", recording)).seconds,
    timed: () => execute(tool("flow-count", "--time", recording)).seconds,
  });
  return {
    "flow-count s": spread(times.plain),
    "flow-count --time s": spread(times.timed),
    ratio: (median(times.timed) / median(times.plain)).toFixed(2),
  };
}
