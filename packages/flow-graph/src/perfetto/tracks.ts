import type { Thread } from "flow-format";
import { printable, SPAN_TABLE } from "flow-format/internal";
import { processOf } from "../processes.js";
import type { Bar } from "./bars.js";
import type { Packets } from "./packets.js";

/** Describes each track when it is first needed, so that none is empty. */
export class Tracks {
  private readonly processes = new Map<string, number>();
  private readonly ofThreads: number[] = [];
  private readonly lanes = new Map<string, { track: number; end: number }[]>();

  /** `title` names the first process. */
  constructor(
    private readonly packets: Packets,
    private readonly threads: Thread[],
    private readonly title: string,
  ) {}

  ofThread(index: number): number {
    if (this.ofThreads[index] === undefined) {
      const { name, label } = this.threads[index];
      const own = label.slice(label.lastIndexOf("/") + 1);
      const text = printable(name ? `${name} (${own})` : own);
      this.ofThreads[index] = this.packets.thread(text, this.ofProcess(label));
    }
    return this.ofThreads[index];
  }

  /** Slices on one track must nest, so bars that overlap take lanes. They must come by their start. */
  ofBar({ kind, span, track, start, end }: Bar): number {
    const parent = track === undefined ? this.ofProcess(span.thread ?? "") : this.ofThread(track);
    const lanes = this.lanes.get(`${kind} ${parent}`) ?? [];
    this.lanes.set(`${kind} ${parent}`, lanes);
    let lane = lanes.find((each) => each.end <= start);
    if (!lane) {
      lane = { track: this.packets.track(SPAN_TABLE[kind].title, parent), end };
      lanes.push(lane);
    }
    lane.end = end;
    return lane.track;
  }

  private ofProcess(threadLabel: string): number {
    const name = processOf(threadLabel) || this.title;
    const track = this.processes.get(name) ?? this.packets.process(printable(name));
    this.processes.set(name, track);
    return track;
  }
}
