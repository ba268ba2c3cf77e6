import type { AnyNode } from "acorn";
import { ANONYMOUS, UniqueNames } from "./naming.js";

interface Enclosing {
  end: number;
  /** What the names of the functions inside it start with, and what their identities do. */
  prefix: string;
  identity: string;
}

/**
 * Names each function by all that encloses it, with labels for what is anonymous:
 * `describe("cart") > it("adds") > handler`. So a repeat is numbered only among its like.
 */
export class Identities {
  private readonly unique = new UniqueNames();
  private readonly open: Enclosing[] = [
    { end: Number.POSITIVE_INFINITY, prefix: "", identity: "" },
  ];

  /** Is called for each function, outermost first. `name` is the one in its key. */
  of(node: AnyNode, name: string, isAnonymous: boolean, label = ANONYMOUS): string {
    const { open } = this;
    while (open[open.length - 1].end <= node.start) open.pop();
    const outer = open[open.length - 1];
    const stem = name.replace(/(~\d+)+$/, "");
    const prefix = isAnonymous ? stem.slice(0, -ANONYMOUS.length) : `${name}.`;
    const path = outer.identity + (isAnonymous ? prefix : stem).slice(outer.prefix.length);
    const identity = this.unique.take(isAnonymous ? path.replace(/\.$/, " > ") + label : path);
    open.push({ end: node.end, prefix, identity: identity + (isAnonymous ? " > " : ".") });
    return identity;
  }
}
