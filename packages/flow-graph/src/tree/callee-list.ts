import type { Store } from "./store.js";
import { MAX_NOTE, NONE, Note, note, type Rest, type Took, type Waits } from "./tree-data.js";

/** A call lists this many rows, and then counts its calls of this many methods apart. */
const MAX_ROWS = 1000;
const MAX_RESTS = 20;

/** An open call, or the top of a part, which gathers the calls that it makes. */
export class CalleeList {
  /** Set once its further calls are only counted. */
  rests: Map<number, Rest> | undefined;

  private cell = 0;
  private rows = 0;
  private links = 0;
  /** The last row, which may still repeat. */
  private last = NONE;
  private repeats = 0;
  private byRow: Took[1];
  private waits: Waits | undefined;

  constructor(private readonly store: Store) {}

  open(method: number): this {
    this.cell = this.store.cells.intern(NONE, method);
    this.rows = this.links = this.repeats = 0;
    this.last = NONE;
    this.rests = this.byRow = this.waits = undefined;
    return this;
  }

  cut(): void {
    this.rests ??= new Map();
  }

  add(call: number, took: Took | undefined): void {
    if (call !== this.last || this.repeats === MAX_NOTE) {
      this.endRow();
      this.last = call;
      if (++this.rows - this.links >= MAX_ROWS) this.cut();
    }
    this.repeats++;
    if (!took) return;
    this.byRow ??= {};
    this.addTime(this.byRow, this.rows - 1, took);
  }

  /** A wait does not end a run of repeats, but stands after it. */
  wait(line: number, time: number): void {
    this.waits ??= {};
    this.addWait(this.waits, this.rows, line, time);
  }

  link(part: number): void {
    this.endRow();
    this.append(note(Note.part, part));
    this.rows++;
    this.links++;
  }

  count(method: number, calls: number, threw: boolean, time: number, spent?: number): void {
    const rests = this.rests as Map<number, Rest>;
    const isApart = rests.has(method) || rests.size < (this.store.left > 0 ? MAX_RESTS : 0);
    const key = isApart ? method : NONE;
    let rest = rests.get(key);
    if (!rest) {
      rest = { method: key, count: 0, calls: 0, time: 0, threw: 0 };
      rests.set(key, rest);
    }
    rest.count++;
    rest.calls += calls;
    rest.time += time;
    if (spent !== undefined) rest.spent = (rest.spent ?? 0) + spent;
    if (threw) rest.threw++;
  }

  /** Returns its last cell. */
  close(ending?: number): number {
    this.endRow();
    if (this.rests) {
      for (const rest of this.rests.values()) {
        this.append(note(Note.rest, this.store.addRest(rest)));
      }
    }
    if (ending !== undefined) this.append(note(Note.ended, ending));
    return this.cell;
  }

  took(time: number, spent?: number): Took {
    this.store.times++;
    if (this.waits) return [time, this.byRow, spent ?? time, this.waits];
    if (spent !== undefined && spent !== time) return [time, this.byRow, spent];
    return this.byRow ? [time, this.byRow] : [time];
  }

  private endRow(): void {
    if (this.last === NONE) return;
    this.append(this.last);
    if (this.repeats > 1) this.append(note(Note.repeats, this.repeats));
    this.last = NONE;
    this.repeats = 0;
  }

  private append(item: number): void {
    this.cell = this.store.cells.intern(this.cell, item);
  }

  /** A row has the times of all its repeats. */
  private addTime(byRow: Record<number, Took>, row: number, took: Took): void {
    const sum = byRow[row];
    if (!sum) {
      byRow[row] = took;
      return;
    }
    this.store.times--;
    if (sum.length > 2 || took.length > 2) sum[2] = (sum[2] ?? sum[0]) + (took[2] ?? took[0]);
    sum[0] += took[0];
    for (const [under, each] of Object.entries(took[1] ?? {})) {
      sum[1] ??= {};
      this.addTime(sum[1], Number(under), each);
    }
    if (!took[3]) return;
    sum[3] ??= {};
    for (const [before, lines] of Object.entries(took[3])) {
      for (const [line, time] of Object.entries(lines)) {
        this.store.times--;
        this.addWait(sum[3], Number(before), Number(line), time);
      }
    }
  }

  private addWait(waits: Waits, before: number, line: number, time: number): void {
    waits[before] ??= {};
    if (waits[before][line] === undefined) this.store.times++;
    waits[before][line] = (waits[before][line] ?? 0) + time;
  }
}
