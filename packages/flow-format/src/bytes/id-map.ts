import { withRoom } from "./arrays.js";

/** IDs below this index an array, of 4 MB at most. Larger ones go to a Map. */
export const DENSE_IDS = 1 << 20;

/** A cache from method IDs to integers of 0 or more, fast enough to consult at every event. */
export class IdMap {
  /** For hot loops: each small ID's value, inverted, so that 0 means "not computed yet". */
  dense = new Int32Array(0);
  private readonly sparse = new Map<number, number>();
  private readonly compute: (id: number) => number;

  constructor(compute: (id: number) => number) {
    this.compute = compute;
  }

  get(id: number): number {
    const dense = this.dense;
    const known = id < dense.length ? dense[id] : 0;
    return known !== 0 ? ~known : this.miss(id) | 0;
  }

  private miss(id: number): number {
    const value = this.sparse.get(id) ?? this.compute(id);
    if (id < DENSE_IDS) {
      this.dense = withRoom(this.dense, id + 1);
      this.dense[id] = ~value;
    } else this.sparse.set(id, value);
    return value;
  }
}
