import type { Context } from "flow-format";
import { durationOf, formatTime, type ProcessMarks } from "flow-format/internal";

/** Finds the requests that took `min` and that the tree leaves out, since none of their calls did. */
export class UnshownRequests {
  private readonly processes: ProcessMarks[] = [];
  private readonly shown = new Set<string>();

  constructor(
    private readonly min: number,
    private readonly sync = false,
  ) {}

  addProcess(marks: ProcessMarks): void {
    this.processes.push(marks);
  }

  show({ request }: Context): void {
    if (request) this.shown.add(request.id);
  }

  message(): string | undefined {
    let count = 0;
    let slowest: { name: string; time: number } | undefined;
    let hasLinks = false;
    for (const marks of this.processes) {
      for (const span of marks.spans("requests")) {
        const time = durationOf(span) ?? 0;
        if (time < this.min || this.shown.has(span.id)) continue;
        count++;
        if (slowest && time <= slowest.time) continue;
        slowest = { name: span.name, time };
        hasLinks = marks.extras.includes("async");
      }
    }
    if (!slowest) return undefined;
    const subject = count === 1 ? "1 slow request is" : `${count} slow requests are`;
    const example = `${slowest.name} (${formatTime(slowest.time)})`;
    const remedy = hasLinks ? "drop --sync" : "record with --async";
    const reason =
      hasLinks && !this.sync
        ? "as when the time is spent in a library; see flow-count --by request --time"
        : `as when the time is spent awaiting; ${remedy}, or see flow-count --by request --time`;
    return `${subject} not shown, such as ${example}: no recorded call took so long, ${reason}`;
  }
}
