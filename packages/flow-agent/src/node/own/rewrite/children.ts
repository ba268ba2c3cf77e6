import type { AnyNode } from "acorn";

// Anonymous functions are numbered in the order of these visits, which is that of acorn's fields.

type Visit = (node: AnyNode) => void;

export function forEachChild(node: AnyNode, visit: Visit): void {
  for (const field in node) {
    const value: unknown = node[field as keyof AnyNode];
    if (typeof value !== "object" || value === null) continue;
    if (!Array.isArray(value)) {
      if ("type" in value) visit(value as AnyNode);
    } else for (const child of value as (AnyNode | null)[]) if (child) visit(child);
  }
}

/**
 * The same for the commonest nodes, and false for any other. No probe may depend on a node's being
 * one of these, or on its being the child of one.
 */
export function forEachOperand(node: AnyNode, visit: Visit): boolean {
  switch (node.type) {
    case "MemberExpression":
      visit(node.object);
      visit(node.property);
      return true;
    case "CallExpression":
      visit(node.callee);
      for (const argument of node.arguments) visit(argument);
      return true;
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      visit(node.left);
      visit(node.right);
      return true;
    case "ConditionalExpression":
    case "IfStatement":
      visit(node.test);
      visit(node.consequent);
      if (node.alternate) visit(node.alternate);
      return true;
    case "UnaryExpression":
      visit(node.argument);
      return true;
    case "ParenthesizedExpression":
      visit(node.expression);
      return true;
    default:
      return false;
  }
}
