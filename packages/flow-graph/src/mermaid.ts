import { printable } from "flow-format";
import type { CallGraph } from "./call-graph.js";

/** The graph as a Mermaid flowchart. */
export function* mermaid({ nodes, edges }: CallGraph): Generator<string> {
  yield "flowchart LR\n";
  for (const [index, { label, detail }] of nodes.entries()) {
    yield `  n${index}["${asText(label)}<br>${asText(detail)}"]\n`;
  }
  for (const { from, to, detail } of edges) yield `  n${from} -->|${asText(detail)}| n${to}\n`;
}

/** Mermaid reads HTML, Markdown and math in labels. It writes a character's code as `#60;`. */
function asText(label: string): string {
  return printable(label).replace(/[^\p{L}\p{N} .,()/]/gu, (char) => `#${char.codePointAt(0)};`);
}
