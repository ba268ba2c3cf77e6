import { withRoom } from "../../bytes/arrays.js";
import type { Events } from "../../bytes/binary/events.js";
import { type Context, type Link, type Mark, type Marked, NO_CONTEXT } from "./mark.js";

/** Builds one thread's batches. It adds a mark wherever an event's context is not the last one's. */
export class MarkedOutput {
  private events = new Int32Array(16);
  private length = 0;
  private marks: Mark[] = [];
  private context = NO_CONTEXT;

  add(event: number, context: Context, threw?: string | true): void {
    this.mark(context, threw);
    if (this.length === this.events.length) this.events = withRoom(this.events, this.length + 1);
    this.events[this.length++] = event;
  }

  addAll(events: Events, context: Context): void {
    if (events.length === 0) return;
    this.mark(context);
    this.events = withRoom(this.events, this.length + events.length);
    this.events.set(events, this.length);
    this.length += events.length;
  }

  mark(context: Context, threw?: string | true): void {
    if (context !== this.context || threw) this.marks.push({ at: this.length, context, threw });
    this.context = context;
  }

  link(link: Link, context: Context): void {
    this.marks.push({ at: this.length, context, link });
    this.context = context;
  }

  /** What was added since the last time. It is valid until more is. */
  take(): Marked {
    const taken = { events: this.events.subarray(0, this.length), marks: this.marks };
    this.length = 0;
    this.marks = [];
    return taken;
  }
}
