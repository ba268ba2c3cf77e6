import type { Context, Span } from "flow-format";
import { formatTime, type ProcessMarks } from "flow-format/internal";

/** Finds the requests that took `min` and that the tree leaves out, since none of their calls did. */
export class UnshownRequests {
  private readonly processes: ProcessMarks[] = [];
  private readonly shown = new Set<string>();

  constructor(private readonly min: number) {}

  addProcess(marks: ProcessMarks): void {
    this.processes.push(marks);
  }

  show({ request }: Context): void {
    if (request) this.shown.add(request.id);
  }

  message(): string | undefined {
    let count = 0;
    let slowest: Span | undefined;
    for (const marks of this.processes) {
      for (const span of marks.spans("requests")) {
        if (durationOf(span) < this.min || this.shown.has(span.id)) continue;
        count++;
        if (!slowest || durationOf(span) > durationOf(slowest)) slowest = span;
      }
    }
    if (!slowest) return undefined;
    const subject = count === 1 ? "1 slow request is" : `${count} slow requests are`;
    const example = `${slowest.name} (${formatTime(durationOf(slowest))})`;
    return `${subject} not shown, such as ${example}: no recorded call took so long, as when the time is spent awaiting; see flow-count --by request --time`;
  }
}

const durationOf = ({ start = 0, end = start }: Span): number => end - start;
