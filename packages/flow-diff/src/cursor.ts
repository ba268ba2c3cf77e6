import type { Events } from "flow-format";
import type { IdMap } from "flow-format/internal";
import type { Piece } from "./compared-thread.js";
import type { Identities } from "./identities.js";

/** What a thread does next. `threw` is the class, or true where that is not known. */
export type Step =
  { e: "enter"; name: string } | { e: "exit"; threw?: string | true } | { e: "end" };

/** A place in one side's thread. */
export class Cursor {
  events: Events = new Int32Array(0);
  at = 0;
  numbers!: IdMap;
  threw: Piece["threw"];
  /** Copies of the pieces that were read ahead. */
  private readonly queue: Piece[] = [];
  private copy: Events | undefined;

  constructor(
    private readonly pieces: AsyncGenerator<Piece>,
    readonly methods: Identities,
  ) {}

  /** Whether there is an event at the cursor, after reading on if need be. */
  async fill(): Promise<boolean> {
    if (this.at < this.events.length) return true;
    const piece = this.queue.shift() ?? (await this.pieces.next()).value;
    if (piece) Object.assign(this, piece, { at: 0 });
    return piece !== undefined;
  }

  /** What follows the cursor, to about `limit` events. The cursor stays where it is. */
  async *ahead(limit: number): AsyncGenerator<Piece> {
    // Reading on reuses the memory of the present piece.
    if (this.events !== this.copy) this.copy = this.events = this.events.slice();
    const { events, at, numbers, threw, queue } = this;
    yield { events: events.subarray(at), numbers, threw };
    for (let i = 0, size = 0; size < limit; size += queue[i++].events.length) {
      if (i === queue.length) {
        const { done, value } = await this.pieces.next();
        if (done) return;
        queue.push({ ...value, events: value.events.slice() });
      }
      yield queue[i];
    }
  }

  step(): Step {
    if (this.at === this.events.length) return { e: "end" };
    const event = this.events[this.at];
    if (event >= 0) return { e: "enter", name: this.methods.keyOf(this.numbers.get(event)) };
    return this.threw ? { e: "exit", threw: this.threw } : { e: "exit" };
  }

  /** Takes some of the exits at the cursor. */
  takeExits(count: number): void {
    this.events[this.at] += count;
    if (this.events[this.at] === 0) this.at++;
  }

  /** Moves to just after the exit of the innermost open call, or to the end. */
  async leave(): Promise<void> {
    for (let open = 1; open > 0 && (await this.fill()); ) {
      const { events } = this;
      let { at } = this;
      for (; at < events.length && open + Math.min(events[at], 0) > 0; at++)
        open += events[at] < 0 ? events[at] : 1;
      this.at = at;
      if (at < events.length) return this.takeExits(open);
    }
  }

  async close(): Promise<void> {
    await this.pieces.return(undefined);
  }
}
