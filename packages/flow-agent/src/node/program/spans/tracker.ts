import type { ThreadBuffer } from "../../shared/memory.js";
import type { Probe } from "../probe/probe.js";
import type { AsyncContext } from "./async-context.js";

/** Follows one kind of span on one thread. */
export interface SpanTracker {
  /** The number of the span that a call belongs to if it is made now, or 0, or OVERLAP. */
  current(): number;
  /** Is told whether the kind is wanted: at the start, and as each window opens or ends. */
  setOn?(isOn: boolean): void;
  /** Takes the rest of the running callback out of its span. */
  leave?(): void;
  /** What passes its spans on to callbacks, if it has one now. */
  context?(): AsyncContext<unknown> | undefined;
}

/** Marks the spans of a tracker's kind. */
export interface SpanMarker {
  /** Returns the span's number. */
  begin(name: string): number;
  end(number: number, status: string): void;
  /** The next call may belong to another span. */
  changed(): void;
  /** Runs a hook's work, so that no error of it reaches the program. */
  guard(action: () => void): void;
}

/** All that the recorder offers to a tracker. */
export interface TrackerHost extends SpanMarker {
  /** Whether the process was started to record this kind. */
  isWanted: boolean;
  buffer: ThreadBuffer;
  probe: Probe;
  /** Has the trackers of the kinds that this one encloses leave their spans. */
  leaveInner(): void;
  /** Takes the rest of the running callback away from its cause. */
  leaveCause(): void;
  /** The name that a file has in keys. */
  moduleName(path: string): string;
}
