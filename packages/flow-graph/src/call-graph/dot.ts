import { printable } from "flow-format/internal";
import type { Picture } from "./picture.js";

const HEAD = `digraph calls {
  rankdir=LR;
  graph [nodesep=0.2, ranksep=0.35, pad=0.2];
  node [shape=box, style="rounded,filled", color="#9aa6bd", margin="0.16,0.07", fontname="sans-serif", fontsize=11];
  edge [color="#7c869a", fontcolor="#4b515e", arrowsize=0.7, fontname="sans-serif", fontsize=9];
`;

/** The graph in Graphviz's language. Heavier nodes are darker, and heavier edges thicker. */
export function* dot({ nodes, edges }: Picture): Generator<string> {
  yield HEAD;
  for (const [index, { label, detail, share }] of nodes.entries()) {
    const fill = `0.61 ${(0.02 + 0.3 * Math.sqrt(share)).toFixed(2)} 1`;
    yield `  n${index} [label="${asText(label)}\\n${asText(detail)}", fillcolor="${fill}"];\n`;
  }
  for (const { from, to, detail, share } of edges) {
    const width = (0.7 + 2.3 * Math.sqrt(share)).toFixed(1);
    yield `  n${from} -> n${to} [label="${asText(detail)}", penwidth=${width}];\n`;
  }
  yield "}\n";
}

/** Graphviz reads HTML entities even in plain labels. */
function asText(label: string): string {
  return printable(label).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
}
