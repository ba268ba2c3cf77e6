import type { Grouping, Labels, Lines, ReadOptions } from "flow-format";
import type { Processes } from "./processes.js";

/** What a format is given beside the calls. The reading fills `lines` and `processes`. */
export interface Drawing extends ReadOptions {
  /** What to call each input. */
  names: string[];
  labels: Labels;
  lines: Lines;
  processes: Processes;
  by?: Grouping | undefined;
  time?: boolean | undefined;
  top?: number | undefined;
  maxStacks?: number | undefined;
}
