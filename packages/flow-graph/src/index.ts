import type { Transform } from "node:stream";
import {
  byteStream,
  countEdges,
  type Grouping,
  type Input,
  inputName,
  Labels,
  Lines,
  MARKS,
  type ReadOptions,
  read,
} from "flow-format";
import { callGraph, GraphTimes } from "./call-graph.js";
import { dot } from "./dot.js";
import { folded } from "./folded.js";
import { html, ThreadGroups } from "./html.js";
import { mermaid } from "./mermaid.js";
import { moose } from "./moose.js";
import { perfetto } from "./perfetto/index.js";
import { Processes } from "./processes.js";
import { MAX_STACKS, Stacks } from "./stacks.js";

export const FORMATS = ["html", "folded", "dot", "mermaid", "moose", "perfetto"] as const;
export const DEFAULT_TOP = 50;

export interface GraphOptions extends ReadOptions {
  /** The default is `html`. */
  format?: (typeof FORMATS)[number] | undefined;
  /** For dot and mermaid: what a node is. The default is `method`. */
  by?: Grouping | undefined;
  /** Weigh by time, and not by calls. */
  time?: boolean | undefined;
  /** For dot and mermaid: how many nodes to keep. For perfetto: how many calls. */
  top?: number | undefined;
  /** For html and folded: how many distinct stacks to keep in memory. */
  maxStacks?: number | undefined;
}

/** A drawing of the calls, in pieces. Bytes are valid until the next piece is asked for. */
export async function* graph(
  inputs: readonly Input[],
  options: GraphOptions = {},
): AsyncGenerator<string | Uint8Array> {
  const { format = "html", by = "method", time = false, maxStacks = MAX_STACKS } = options;
  const lines = new Lines();
  const labels = new Labels(false, lines);
  const processes = new Processes(options);
  const title = inputs
    .map((input) => (typeof input === "string" ? inputName(input) : "stream"))
    .join(", ");
  const reading: ReadOptions = {
    ...options,
    // Labels are for people, and other programs read these two.
    lines: format === "folded" || format === "moose" ? undefined : lines,
    needs: time ? ["time"] : [],
    onMarks: processes.onMarks,
  };
  if (format === "moose") {
    yield* moose(await countEdges(read(inputs, reading)));
  } else if (format === "perfetto") {
    const batches = read(inputs, { ...reading, marks: MARKS });
    yield* perfetto(batches, { ...options, title, labels, lines, processes });
  } else if (format === "dot" || format === "mermaid") {
    const { top = DEFAULT_TOP } = options;
    const times = time ? new GraphTimes(by, processes) : undefined;
    const edges = await countEdges(read(inputs, { ...reading, onStay: times?.onStay }));
    const drawing = callGraph(edges, by, top, labels, times);
    if (drawing.omitted > 0) {
      options.warn?.(
        `drew the ${top} heaviest of ${top + drawing.omitted} nodes; --top sets how many`,
      );
    }
    yield* (format === "dot" ? dot : mermaid)(drawing);
  } else {
    const groups = new ThreadGroups();
    const stacks = new Stacks(maxStacks, format === "html" ? groups.groupOf : undefined);
    await stacks.add(read(inputs, { ...reading, onStay: time ? stacks.onStay : undefined }));
    if (stacks.overflow.size > 0) {
      options.warn?.(
        `more than ${maxStacks} distinct stacks: calls at later ones count for their nearest kept caller; raise --max-stacks or narrow with --focus`,
      );
    }
    labels.expect(stacks.methods.keys);
    if (format === "folded") yield* folded(stacks, labels, time);
    else yield html(stacks, groups, labels, title, time);
  }
}

/** A stream from a trace's bytes, in any format, to a drawing. */
export function graphStream(options: GraphOptions = {}): Transform {
  return byteStream((input) => graph([input], options));
}
