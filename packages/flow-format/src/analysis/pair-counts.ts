import { withRoom } from "../arrays.js";

/** A count for each pair of integers. Pairs are numbered from 0 as they are added. */
export class PairCounts {
  size = 0;
  first = new Int32Array(1024);
  second = new Int32Array(1024);
  counts = new Float64Array(1024);

  /** Open addressing, at most half full. A slot holds a pair's number plus one. */
  private slots = new Int32Array(2048);

  /** The pair's number, or -1. */
  find(first: number, second: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = hash(first, second) & mask; ; slot = (slot + 1) & mask) {
      const pair = slots[slot] - 1;
      if (pair < 0 || (this.first[pair] === first && this.second[pair] === second)) return pair;
    }
  }

  /** The pair's number, after adding it if it is new. */
  intern(first: number, second: number): number {
    const pair = this.find(first, second);
    return pair >= 0 ? pair : this.add(first, second);
  }

  /** Adds `count` to a pair. */
  tally(first: number, second: number, count: number): number {
    const pair = this.intern(first, second);
    this.counts[pair] += count;
    return pair;
  }

  private add(first: number, second: number): number {
    const pair = this.size++;
    if (pair === this.first.length) {
      this.first = withRoom(this.first, this.size);
      this.second = withRoom(this.second, this.size);
      this.counts = withRoom(this.counts, this.size);
      this.slots = new Int32Array(2 * this.first.length);
      for (let old = 0; old < pair; old++) this.place(old);
    }
    this.first[pair] = first;
    this.second[pair] = second;
    this.place(pair);
    return pair;
  }

  private place(pair: number): void {
    const mask = this.slots.length - 1;
    let slot = hash(this.first[pair], this.second[pair]) & mask;
    while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
    this.slots[slot] = pair + 1;
  }
}

function hash(first: number, second: number): number {
  const mixed = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}
