import type { Names, Thread } from "flow-format";
import { perNames, withRoom } from "flow-format/internal";
import type { Call } from "./longest.js";

/** Above the numbers of bars, which are flows too. */
const FIRST_FLOW = 2 ** 32;

/** Pairs of a hand-over's number and an end. */
class Pairs {
  values = new Float64Array(0);
  count = 0;

  add(number: number, end: number): void {
    this.values = withRoom(this.values, 2 * this.count + 2);
    this.values[2 * this.count] = number;
    this.values[2 * this.count++ + 1] = end;
  }

  /** The end that has a number, or 0. The numbers must rise. */
  find(number: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.values[2 * middle] < number) low = middle + 1;
      else high = middle;
    }
    return low < this.count && this.values[2 * low] === number ? this.values[2 * low + 1] : 0;
  }
}

/** The calls of one thread that hand over, and the tasks that they cause on any thread. */
interface HandOvers {
  causes: Pairs;
  tasks: Pairs;
}

/** The links, as arrows between calls. An end is a call that has a link, numbered from 1. */
export class Arrows {
  /** How many are left out since their task seems to begin before its cause. */
  backwards = 0;

  private ends = 0;
  /** By end: the end that its arrow comes from, the first that it leads to, and the next of that list. */
  private causeOf = new Int32Array(0);
  private firstEffect = new Int32Array(0);
  private nextEffect = new Int32Array(0);
  private readonly all: HandOvers[] = [];
  private readonly byLabel = perNames(() => new Map<string, HandOvers>());

  newEnd(): number {
    this.causeOf = withRoom(this.causeOf, this.ends + 2);
    return ++this.ends;
  }

  add(cause: number, effect: number): void {
    this.causeOf[effect] = cause;
  }

  addHandOver({ names, label }: Thread, number: number, cause: number): void {
    this.handOversOf(names, label).causes.add(number, cause);
  }

  /** Its hand-over may be added later. */
  addTask({ names }: Thread, cause: { thread: string; number: number }, task: number): void {
    this.handOversOf(names, cause.thread).tasks.add(cause.number, task);
  }

  /** Keeps the arrows between the calls that are shown. */
  keep(calls: Iterable<Call>): void {
    if (this.ends === 0) return;
    for (const { causes, tasks } of this.all) {
      for (let i = 0; i < tasks.count; i++)
        this.add(causes.find(tasks.values[2 * i]), tasks.values[2 * i + 1]);
    }
    const starts = new Float64Array(this.ends + 1).fill(Number.NaN);
    for (const { linkEnd, start } of calls) if (linkEnd > 0) starts[linkEnd] = start;
    this.firstEffect = new Int32Array(starts.length);
    this.nextEffect = new Int32Array(starts.length);
    for (let effect = this.ends; effect > 0; effect--) {
      const cause = this.causeOf[effect];
      if (starts[cause] < starts[effect]) {
        this.nextEffect[effect] = this.firstEffect[cause];
        this.firstEffect[cause] = effect;
        continue;
      }
      if (starts[cause] >= starts[effect]) this.backwards++;
      this.causeOf[effect] = 0;
    }
  }

  /** The flows that start at an end, and the one that stops there. */
  flowsAt(end: number): { starts: number[]; stops: number | undefined } {
    const starts: number[] = [];
    for (let effect = this.firstEffect[end]; effect > 0; effect = this.nextEffect[effect])
      starts.push(FIRST_FLOW + effect);
    return { starts, stops: this.causeOf[end] > 0 ? FIRST_FLOW + end : undefined };
  }

  private handOversOf(names: Names, label: string): HandOvers {
    let found = this.byLabel(names).get(label);
    if (!found) {
      found = { causes: new Pairs(), tasks: new Pairs() };
      this.byLabel(names).set(label, found);
      this.all.push(found);
    }
    return found;
  }
}
