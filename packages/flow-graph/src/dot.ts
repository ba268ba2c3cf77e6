import { printable } from "flow-format";
import type { CallGraph } from "./call-graph.js";

/** The graph in Graphviz's language. Heavier edges are thicker. */
export function* dot({ nodes, edges }: CallGraph): Generator<string> {
  yield 'digraph calls {\n  rankdir=LR;\n  node [shape=box, fontname="sans-serif"];\n';
  for (const [index, { label, detail }] of nodes.entries()) {
    yield `  n${index} [label="${asText(label)}\\n${asText(detail)}"];\n`;
  }
  for (const { from, to, weight, detail } of edges) {
    const width = (1 + Math.log10(Math.max(weight, 1)) / 2).toFixed(1);
    yield `  n${from} -> n${to} [label="${asText(detail)}", penwidth=${width}];\n`;
  }
  yield "}\n";
}

/** Graphviz reads HTML entities even in plain labels. */
function asText(label: string): string {
  return printable(label).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
}
