import type { AnyNode, ThrowStatement } from "acorn";
import { type Injected, Note } from "../../shared/injected.js";
import type { FunctionScope } from "./scope.js";

type Insert = (position: number, text: () => string) => void;

const LINE_BREAK = /[\n\r\u2028\u2029]/;

/** A statement that tells the recorder a {@link Note}. The stack may be too full for that. */
export function noteOf({ note }: Injected, kind: number, value?: string): string {
  return `try{void ${note}(${kind}${value ? `,${value}` : ""})}catch{}`;
}

/**
 * Plans the probes that show the recorder what a `throw` statement throws. Above an uncaught value
 * that is no Error, Node prints the line with its probes. So the line itself gets one only if it
 * plainly makes an Error, and a variable is shown at the end of the line before.
 */
export class ThrownValues {
  private readonly subclasses = new Set<string>();
  private readonly variables = new Map<FunctionScope, Set<string>>();

  constructor(
    private readonly names: Injected,
    private readonly code: string,
  ) {}

  /** Called on the way into a node. Returns what to do on the way out. */
  around(
    node: AnyNode,
    ancestors: AnyNode[],
    scope: FunctionScope | undefined,
    insert: Insert,
  ): (() => void) | undefined {
    if (node.type === "ClassDeclaration" && node.id && node.superClass)
      this.subclasses.add(node.id.name);
    if (!scope) return undefined;
    if (node.type === "VariableDeclarator") this.declare(node.id, scope);
    if (node.type === "CatchClause") this.declare(node.param, scope);
    if (node.type !== "ThrowStatement") return undefined;

    const { argument } = node;
    if (argument.type !== "NewExpression" && argument.type !== "CallExpression") {
      this.showVariable(node, ancestors[ancestors.length - 1], scope, insert);
      return undefined;
    }
    const callee = this.code.slice(argument.callee.start, argument.callee.end);
    const ifError = (text: string) => (): string =>
      /(Error|Exception)\d*$/.test(callee) || this.subclasses.has(callee) ? text : "";
    insert(argument.start, ifError(`${this.names.note}(${Note.throws},`));
    return () => insert(argument.end, ifError(")"));
  }

  private declare(pattern: AnyNode | null | undefined, scope: FunctionScope): void {
    if (pattern?.type !== "Identifier") return;
    this.variables.set(scope, (this.variables.get(scope) ?? new Set<string>()).add(pattern.name));
  }

  private showVariable(
    node: ThrowStatement,
    block: AnyNode,
    scope: FunctionScope,
    insert: Insert,
  ): void {
    if (node.argument.type !== "Identifier" || block.type !== "BlockStatement") return;
    const { name } = node.argument;
    // A global's getter must not run twice.
    if (!this.variables.get(scope)?.has(name) && !scope.declares(name)) return;
    const before = block.body[block.body.indexOf(node) - 1];
    const position = before?.end ?? block.start + 1;
    const lastLine = before && this.code.slice(before.start, position).split(LINE_BREAK).pop();
    if (LINE_BREAK.test(this.code.slice(position, node.start)) && !lastLine?.includes("throw"))
      insert(position, () => `;${noteOf(this.names, Note.throws, name)}`);
  }
}
