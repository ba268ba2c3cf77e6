import type { AnyNode, CatchClause, Pattern } from "acorn";

/** The two lists of positions that a function has. */
export type Positions = "suspendsAt" | "returnsAt";

export interface ScopeLinks {
  isJoined: boolean;
  /** The line in the source of one of its positions, or 0. */
  lineOf(list: Positions, index: number): number;
}

/** What the walk learns about one function. */
export class FunctionScope {
  /** Why it cannot be recorded, if it cannot. */
  obstacle: string | undefined;
  /** The slots for the codes of its key and of `key@resume`, once it is certain to be recorded. */
  code: string | undefined;
  resumeCode: string | undefined;

  /** With `async`, if it awaits. Its pieces are joined unless it was written as a generator. */
  links: ScopeLinks | undefined;

  /** The positions that the walk has passed where it leaves the stack, and where it may return a promise. */
  readonly suspendsAt: number[] = [];
  readonly returnsAt: number[] = [];
  /** Its own catch clauses, and with `catches` those of them that get a probe. */
  readonly catches: CatchClause[] = [];
  recordedCatches: CatchClause[] = [];
  /** Then a promise may be made between its own and its entry, and its own cannot be told. */
  callsInParameters = false;
  hasEval = false;

  /** The declarations at the top of its body, with the name of a function that can make each. */
  readonly hoisted: { name: string; maker: string }[] = [];
  private readonly declarations = new Map<string, number>([["arguments", 1]]);

  /** `ancestors` ends with its parent. */
  constructor(
    readonly node: Extract<AnyNode, { params: Pattern[] }>,
    readonly ancestors: readonly AnyNode[],
    /** The function that it is in. */
    readonly outer: FunctionScope | undefined,
  ) {
    for (const parameter of node.params) this.declare(parameter);
  }

  get suspensions(): number {
    return this.suspendsAt.length;
  }

  /** Whether it is async or a generator. */
  get canSuspend(): boolean {
    return this.node.async || this.node.generator;
  }

  /** Where its text starts. A method's node starts only at its parameters. */
  get start(): number {
    const parent = this.ancestors[this.ancestors.length - 1];
    const isMethod =
      parent.type === "MethodDefinition" ||
      (parent.type === "Property" && (parent.method || parent.kind !== "init"));
    return isMethod && parent.value === this.node ? parent.start : this.node.start;
  }

  /** Notes a parameter, a `var`, or a function declaration at any level. */
  declare(pattern: AnyNode | null): void {
    switch (pattern?.type) {
      case "Identifier":
        this.declarations.set(pattern.name, (this.declarations.get(pattern.name) ?? 0) + 1);
        break;
      case "ObjectPattern":
        for (const property of pattern.properties) this.declare(property);
        break;
      case "ArrayPattern":
        for (const element of pattern.elements) this.declare(element);
        break;
      case "Property":
        this.declare(pattern.value);
        break;
      case "RestElement":
        this.declare(pattern.argument);
        break;
      case "AssignmentPattern":
        this.declare(pattern.left);
        break;
    }
  }

  declares(name: string): boolean {
    return this.declarations.has(name);
  }

  /** Whether a declaration would fail, or mean something else, inside a try block. */
  clashes(name: string): boolean {
    return this.hasEval || (this.declarations.get(name) ?? 0) > 1;
  }
}
