import { PairCounts } from "flow-format/internal";

/** Past this many, a new path keeps only its innermost call. */
const MAX_PATHS = 200_000;

/** The path of no call, and the one that stands for the outer calls that were not kept. */
export const TOP = -1;
export const LOST = -2;

/** Calls of one method, and how long they took. `path` leads to their caller. */
export interface Calls {
  path: number;
  method: number;
  count: number;
  time: number;
}

/**
 * The distinct paths that lead to some calls, by number. No path holds a method twice, or a parser
 * would have as many as it has inputs: a call of one that is open stands for that one.
 *
 *     a b c b d   →   a b d
 */
export class Paths {
  /** Pairs of a path and a method, and the path that each gives. */
  private readonly steps = new PairCounts();
  private readonly results: number[] = [];
  private readonly ends = new PairCounts();
  private readonly times: number[] = [];

  /** The path of a call of `method` at the end of another. */
  extend(path: number, method: number): number {
    const known = this.steps.find(path, method);
    if (known >= 0) return this.results[known];
    if (this.steps.size >= MAX_PATHS && path !== LOST && path !== TOP)
      return this.extend(LOST, method);
    let open = path;
    while (open >= 0 && this.methodOf(open) !== method) open = this.outerOf(open);
    const step = this.steps.intern(path, method);
    this.results[step] = open >= 0 ? open : step;
    return this.results[step];
  }

  /** Counts a call at the end of a path, and gives the number by which to add its time. */
  count(path: number, method: number): number {
    const isKept = path < 0 || this.ends.size < MAX_PATHS || this.ends.find(path, method) >= 0;
    const end = this.ends.tally(isKept ? path : this.extend(LOST, this.methodOf(path)), method, 1);
    this.times[end] ??= 0;
    return end;
  }

  addTime(end: number, time: number): void {
    this.times[end] += time;
  }

  /** All that was counted. */
  calls(): Calls[] {
    const { first, second, counts } = this.ends;
    return this.times.map((time, end) => ({
      path: first[end],
      method: second[end],
      count: counts[end],
      time,
    }));
  }

  methodOf(path: number): number {
    return this.steps.second[path];
  }

  /** The path without its innermost call. */
  outerOf(path: number): number {
    return this.steps.first[path];
  }
}
