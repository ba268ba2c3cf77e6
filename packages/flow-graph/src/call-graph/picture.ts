/** A call graph that is ready to draw. Edges refer to nodes by their index. */
export interface Picture {
  /** A share is of the heaviest node's own weight, or of the heaviest edge's. */
  nodes: { label: string; detail: string; share: number }[];
  edges: { from: number; to: number; detail: string; share: number }[];
}
