import { type Batch, Methods, walkAll } from "flow-format";
import { hasFailed, SPAN_KINDS } from "flow-format/internal";
import type { Drawing } from "../drawing.js";
import { MAX_LENGTH } from "../mermaid-text.js";
import { CallTrees } from "../tree/call-trees.js";
import { Outline } from "../tree/outline.js";
import { NONE, type ScopeData } from "../tree/tree-data.js";
import { withoutShortWaits } from "../tree/waits.js";
import { diagram } from "./diagram.js";
import { simplify } from "./simplify.js";

export const SEQUENCE_CALLS = 30;

/** One span as a Mermaid sequence diagram. With no spans, all threads in turn. */
export async function sequence(batches: AsyncIterable<Batch>, drawing: Drawing): Promise<string> {
  const { warn } = drawing;
  const methods = new Methods();
  const trees = new CallTrees(methods, drawing.processes);
  await walkAll(batches, (thread) => trees.visitorFor(thread));
  drawing.labels.expect(methods.keys);
  const tree = trees.data();
  const scope = choose(tree.scopes, drawing);
  const outline = new Outline(tree);

  // Names may be long enough for fewer calls to reach Mermaid's limit.
  for (let top = drawing.top ?? SEQUENCE_CALLS; ; top = Math.floor(top * 0.8)) {
    const { rows, depth, leftOut } = simplify(outline, scope, methods.keys, top, drawing);
    const { text, isShort } = diagram(
      {
        tree,
        scope,
        rows: withoutShortWaits(rows, drawing.processes.interval),
        depth,
        top,
        keys: methods.keys,
      },
      drawing,
    );
    if (text.length > MAX_LENGTH) continue;
    if (isShort) leftOut.push(`all after the first ${top} calls`);
    if (leftOut.length > 0) {
      const remedy =
        top < (drawing.top ?? 0) ? "Mermaid takes no more" : "--top sets how many calls to draw";
      warn?.(`left out ${new Intl.ListFormat("en-GB").format(leftOut)}; ${remedy}`);
    }
    if (tree.scopes.some(({ isCut }, index) => isCut && (scope === NONE || scope === index))) {
      warn?.(
        "some calls are too many to keep in order, and are drawn as counts; narrow with --focus",
      );
    }
    return text;
  }
}

/** The first that failed, or else the first, of the kind that is asked for or else the outermost there is. */
function choose(scopes: ScopeData[], { filter, warn }: Drawing): number {
  const asked = SPAN_KINDS.findLastIndex((kind) => filter?.[kind]?.length);
  const candidates =
    SPAN_KINDS.slice(Math.max(asked, 0))
      .map((wanted) => scopes.filter(({ kind, calls }) => kind === wanted && calls > 0))
      .find((some) => some.length > 0) ?? [];
  const chosen = candidates.find(hasFailed) ?? candidates[0];
  if (candidates.length > 1) {
    const { kind, name, status } = chosen;
    const flag = candidates.some((each) => each.name !== name) ? `--${kind}` : "--id";
    warn?.(`drew one of several ${kind}s, ${name} (${status}); ${flag} picks another`);
  }
  return scopes.indexOf(chosen);
}
