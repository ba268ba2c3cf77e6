import type { Transform } from "node:stream";
import {
  byteStream,
  countEdges,
  type Grouping,
  type Input,
  inputName,
  Labels,
  Lines,
  type ReadOptions,
  read,
} from "flow-format";
import { callGraph } from "./call-graph.js";
import { dot } from "./dot.js";
import { folded } from "./folded.js";
import { html, ThreadGroups } from "./html.js";
import { mermaid } from "./mermaid.js";
import { moose } from "./moose.js";
import { MAX_STACKS, Stacks } from "./stacks.js";

export const FORMATS = ["html", "folded", "dot", "mermaid", "moose"] as const;
export const DEFAULT_TOP = 50;

export interface GraphOptions extends ReadOptions {
  /** The default is `html`. */
  format?: (typeof FORMATS)[number] | undefined;
  /** For dot and mermaid: what a node is. The default is `method`. */
  by?: Grouping | undefined;
  /** For dot and mermaid: how many nodes to keep. */
  top?: number | undefined;
  /** For html and folded: how many distinct stacks to keep in memory. */
  maxStacks?: number | undefined;
}

/** A drawing of the calls, in pieces. Bytes are valid until the next piece is asked for. */
export async function* graph(
  inputs: readonly Input[],
  options: GraphOptions = {},
): AsyncGenerator<string | Uint8Array> {
  const { format = "html", by = "method", top = DEFAULT_TOP, maxStacks = MAX_STACKS } = options;
  // Labels are for people, and other programs read these two.
  const lines = format === "folded" || format === "moose" ? undefined : new Lines();
  const batches = read(inputs, { ...options, lines });
  const labels = new Labels(false, lines);
  if (format === "moose") {
    yield* moose(await countEdges(batches));
  } else if (format === "dot" || format === "mermaid") {
    const drawing = callGraph(await countEdges(batches), by, top, labels);
    if (drawing.omitted > 0) {
      options.warn?.(
        `drew the ${top} heaviest of ${top + drawing.omitted} nodes; --top sets how many`,
      );
    }
    yield* (format === "dot" ? dot : mermaid)(drawing);
  } else {
    const stacks = new Stacks(maxStacks);
    const groups = new ThreadGroups();
    await stacks.add(batches, format === "html" ? groups.groupOf : () => 0);
    if (stacks.overflow.size > 0) {
      options.warn?.(
        `more than ${maxStacks} distinct stacks: calls at later ones count for their nearest kept caller; raise --max-stacks or narrow with --focus`,
      );
    }
    labels.expect(stacks.methods.keys);
    const title = inputs.map((input) => (typeof input === "string" ? inputName(input) : "stream"));
    if (format === "folded") yield* folded(stacks, labels);
    else yield html(stacks, groups, labels, title.join(", "));
  }
}

/** A stream from a trace's bytes, in any format, to a drawing. */
export function graphStream(options: GraphOptions = {}): Transform {
  return byteStream((input) => graph([input], options));
}
