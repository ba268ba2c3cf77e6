import type { Warn } from "flow-format";
import { asText, MAX_LENGTH } from "../mermaid-text.js";
import type { Picture } from "./picture.js";

/** Mermaid refuses more. */
const MAX_EDGES = 500;

/** The graph as a Mermaid flowchart, with as much of it as Mermaid takes. */
export function mermaid({ nodes, edges }: Picture, warn?: Warn): string {
  const head = "flowchart LR\n";
  const boxes = nodes.map(
    ({ label, detail }, index) => `  n${index}["${asText(label)}<br>${asText(detail)}"]\n`,
  );
  const arrows = edges.map(({ from, to, detail, share }) => ({
    text: `  n${from} -->|${asText(detail)}| n${to}\n`,
    lastNode: Math.max(from, to),
    share,
  }));
  const heaviest = arrows.toSorted((a, b) => b.share - a.share);
  const draw = (count: number): [text: string, edges: number] => {
    const kept = new Set(heaviest.filter(({ lastNode }) => lastNode < count).slice(0, MAX_EDGES));
    const lines = arrows.flatMap((arrow) => (kept.has(arrow) ? arrow.text : []));
    return [head + boxes.slice(0, count).join("") + lines.join(""), kept.size];
  };
  for (let count = nodes.length; ; count = Math.floor(count * 0.95)) {
    const [text, drawn] = draw(count);
    if (text.length > MAX_LENGTH) continue;
    if (count < nodes.length || drawn < edges.length) {
      warn?.(
        `drew ${count} of ${nodes.length} nodes and the ${drawn} heaviest of ${edges.length} edges, which is all that Mermaid takes; --format dot has no limit`,
      );
    }
    return text;
  }
}
