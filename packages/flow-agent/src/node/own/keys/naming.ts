import type { AnyNode, Expression, Pattern, PrivateIdentifier, Super } from "acorn";
import type { FunctionScope } from "../rewrite/scope.js";

export const ANONYMOUS = "<anonymous>";

/** Steps of an assignment's target that say where a function is kept, and not what it is. */
const PLUMBING = new Set(["this", "prototype", "module", "exports"]);

/** The name of a function, class or object: its own, or the one that its place gives it. */
export function nameOf(node: AnyNode, ancestors: readonly AnyNode[]): string | undefined {
  if ("id" in node && node.id?.type === "Identifier") return node.id.name;
  let child = node;
  for (let i = ancestors.length - 1; i >= 0; child = ancestors[i--]) {
    const parent = ancestors[i];
    switch (parent.type) {
      case "ParenthesizedExpression":
        continue;
      case "CallExpression":
        // esbuild keeps names by passing each function through this.
        if (parent.callee.type === "Identifier" && parent.callee.name === "__name") continue;
        return undefined;
      case "VariableDeclarator":
        return parent.init === child ? targetName(parent.id) : undefined;
      case "AssignmentExpression":
      case "AssignmentPattern":
        return parent.right === child ? targetName(parent.left) : undefined;
      case "Property":
      case "MethodDefinition":
      case "PropertyDefinition": {
        if (parent.value !== child) return undefined;
        const kind = "kind" in parent && /^[gs]et$/.test(parent.kind) ? `${parent.kind} ` : "";
        return kind + keyName(parent.key, parent.computed);
      }
      case "ExportDefaultDeclaration":
        return "default";
      default:
        return undefined;
    }
  }
  return undefined;
}

function targetName(target: Pattern): string | undefined {
  const steps = pathOf(target);
  return (
    (steps.length > 1 ? steps.filter((step) => !PLUMBING.has(step)) : steps).join(".") || undefined
  );
}

export function keyName(key: Expression | PrivateIdentifier, computed: boolean): string {
  if (key.type === "Literal") return String(key.value).replace(/@(?=resume$)/, "\\u0040") || '""';
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  const path = pathOf(key).join(".");
  return computed ? `[${path || "computed"}]` : path;
}

export function pathOf(node: Expression | Pattern | Super): string[] {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "ThisExpression") return ["this"];
  if (node.type !== "MemberExpression") return [];
  return [...pathOf(node.object), keyName(node.property, node.computed)];
}

/** Gives the functions of one module distinct names, with `~2`, `~3` on a repeat. */
export class UniqueNames {
  private readonly uses = new Map<string, number>();

  take(name: string): string {
    const count = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, count);
    return count === 1 ? name : this.take(`${name}~${count}`);
  }
}

/** Names functions by what encloses them: `class Cart { add() { f(() => {}) } }` has `Cart.add.<anonymous>`. */
export class QualifiedNames {
  private readonly unique = new UniqueNames();
  /** The functions so far that have a name of their own. No other is part of a name. */
  private readonly named = new Map<AnyNode, string>();

  /** Is called for each function, outermost first. */
  take({ node, ancestors }: FunctionScope): string {
    const own = nameOf(node, ancestors);
    const name = this.unique.take(this.prefixOf(ancestors) + (own ?? ANONYMOUS));
    if (own !== undefined) this.named.set(node, name);
    return name;
  }

  private prefixOf(ancestors: readonly AnyNode[]): string {
    let prefix = "";
    for (let i = ancestors.length - 1; i >= 0; i--) {
      const node = ancestors[i];
      const { type } = node;
      if (
        type === "ClassDeclaration" ||
        type === "ClassExpression" ||
        type === "ObjectExpression"
      ) {
        const name = nameOf(node, ancestors.slice(0, i));
        if (name !== undefined) prefix = `${name}.${prefix}`;
      } else if (this.named.has(node)) return `${this.named.get(node)}.${prefix}`;
    }
    return prefix;
  }
}
