import type { AnyNode, CatchClause, FunctionDeclaration, Program } from "acorn";
import type { Injected } from "../../shared/injected.js";
import { type CatchProbe, planCatch } from "./catches.js";
import { forEachChild, forEachOperand } from "./children.js";
import type { Insertion } from "./insertions.js";
import { FunctionScope } from "./scope.js";
import { type Insert, SUSPENSION_PLANNERS } from "./suspensions.js";
import { ThrowProbes } from "./throws.js";

type FunctionNode = FunctionScope["node"];

const CALLS = /^(Call|New|Import|TaggedTemplate)Expression$/;

const ENDS_IN_SEMICOLON =
  /^(ExpressionStatement|VariableDeclaration|ReturnStatement|ThrowStatement)$/;

/**
 * Finds a module's functions, outermost first, and plans the probes of those that get a key:
 *
 *     const outer = enter(code); try { ... } finally { state[0] = outer }
 *
 * It only inserts, and never a line break, so line numbers hold.
 */
export class Walker {
  readonly functions: FunctionScope[] = [];
  readonly insertions: Insertion[] = [];

  private readonly ancestors: AnyNode[] = [];
  private scope: FunctionScope | undefined;
  /** Why no function here can be recorded, if none can. */
  private obstacle: string | undefined;
  private throws: ThrowProbes | undefined;
  /** That of the catch clause whose block comes next. */
  private catchProbe: CatchProbe | undefined;

  constructor(private readonly names: Injected) {}

  /** Given the program's `code`, it also plans the probes for throws. */
  walk(program: Program, code?: string): void {
    if (code !== undefined) this.throws = new ThrowProbes(this.names, code, this.insertions);
    this.visitChildren(program);
  }

  private visit(node: AnyNode): void {
    const { scope, obstacle } = this;
    const parent = this.ancestors[this.ancestors.length - 1];
    const around = this.throws?.around(node, this.ancestors, scope);
    const leave = scope?.canSuspend ? this.planSuspensions(node, parent, scope) : [];
    const within = this.throws?.within(node, parent, scope);
    if (parent.type === "CatchClause" && node === parent.body) this.catchProbe?.inBlock();
    switch (node.type) {
      case "CatchClause":
        this.visitCatch(node);
        break;
      case "FunctionDeclaration":
        this.visitDeclaration(node as FunctionDeclaration);
        break;
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        this.visitFunction(node);
        break;
      default:
        this.updateScope(node);
        this.visitChildren(node);
    }
    this.scope = scope;
    this.obstacle = obstacle;
    within?.();
    while (leave.length > 0) leave.pop()?.();
    around?.();
  }

  private visitChildren(node: AnyNode): void {
    this.ancestors.push(node);
    if (!forEachOperand(node, this.visitOperand)) forEachChild(node, this.visitChild);
    this.ancestors.pop();
  }

  private readonly visitChild = (node: AnyNode): void => this.visit(node);

  /** Most nodes are operands that take no probe. Passing them by more than halves the walk. */
  private readonly visitOperand = (node: AnyNode): void => {
    const { type } = node;
    if (type === "Identifier" || type === "Literal") return;
    if (type === "CallExpression") this.updateScope(node);
    this.ancestors.push(node);
    const isPlain = forEachOperand(node, this.visitOperand);
    this.ancestors.pop();
    if (!isPlain) this.visit(node);
  };

  private updateScope(node: AnyNode): void {
    const { scope } = this;
    if (scope && node.start < scope.node.body.start && CALLS.test(node.type))
      scope.callsInParameters = true;
    switch (node.type) {
      case "VariableDeclaration":
        if (node.kind === "var") for (const { id } of node.declarations) scope?.declare(id);
        break;
      case "CallExpression":
        if (scope && isEval(node.callee)) scope.hasEval = true;
        break;
      case "WithStatement":
        // Our names would be looked up in the program's object, which a Proxy could see or answer.
        this.obstacle = "it is inside a `with` statement";
        if (scope?.canSuspend) scope.obstacle = "it has a `with` statement";
        break;
    }
  }

  private planSuspensions(
    node: AnyNode,
    parent: AnyNode,
    scope: FunctionScope,
  ): ((() => void) | undefined)[] {
    const insert: Insert = (position, text) =>
      this.insert(position, scope, () => {
        if (scope.resumeCode === undefined) return "";
        return typeof text === "string" ? text : text();
      });
    const enclosing = {
      scope,
      resumable: this.names.local,
      insert,
      throws: this.throws !== undefined,
    };
    const leave = SUSPENSION_PLANNERS.map((planner) => planner(node, parent, enclosing));
    // Without a semicolon, the next line could continue a statement that now ends in a call.
    const endStatement = (): void => {
      const isLoopHead =
        parent.type.startsWith("For") && node !== (parent as { body?: unknown }).body;
      if (this.insertions.at(-1)?.position === node.end && !isLoopHead) insert(node.end, ";");
    };
    if (ENDS_IN_SEMICOLON.test(node.type)) leave.splice(2, 0, endStatement);
    return leave;
  }

  /**
   * In a try block, a declaration is scoped to the block. Where that matters, `function f(){}`
   * becomes `function maker(){return{["f"]:function(){}}["f"]}`, called before the body runs.
   */
  private visitDeclaration(node: FunctionDeclaration): void {
    const { scope } = this;
    const block = scope && this.ancestors.findLast((each) => each.type !== "LabeledStatement");
    scope?.declare(node.id);
    if (!scope || block !== scope.node.body) {
      this.visitFunction(node);
      return;
    }
    const { name, start, end } = node.id;
    const maker = `${this.names.local}h${start}`;
    const ifClash = (text: string) => (): string =>
      scope.code !== undefined && scope.clashes(name) ? text : "";
    scope.hoisted.push({ name, maker });
    this.insert(node.start, scope, ifClash(`function ${maker}(){return{["${name}"]:`));
    this.insertions.push({ position: start, text: ifClash(this.names.hide) });
    this.insertions.push({ position: end, text: ifClash(this.names.show) });
    this.visitFunction(node);
    this.insert(node.end, scope, ifClash(`}["${name}"]}`));
  }

  private visitCatch(node: CatchClause): void {
    const { scope, catchProbe: outer } = this;
    let probe: CatchProbe | undefined;
    // A class in a parameter's default value runs before the function's entry.
    if (scope && !this.obstacle && node.start > scope.node.body.start) {
      scope.catches.push(node);
      const insert = (position: number, text: () => string): void =>
        this.insert(position, scope, text);
      const getsBinding = (): boolean => this.throws?.bindsCatches(scope) ?? false;
      probe = planCatch(node, scope, this.names, insert, getsBinding);
    }
    this.catchProbe = probe;
    this.visitChildren(node);
    this.catchProbe = outer;
    probe?.leave();
  }

  private visitFunction(node: FunctionNode): void {
    const scope = new FunctionScope(node, this.ancestors.slice(), this.scope);
    const { body } = node;
    const statements = body.type === "BlockStatement" ? body.body : undefined;
    const directives = statements?.filter((each) => "directive" in each) ?? [];
    if (directives.some((each) => "directive" in each && each.directive === "use asm")) {
      this.obstacle = "it is asm.js";
    }
    scope.obstacle = this.obstacle;
    this.functions.push(scope);
    this.scope = scope;
    const start = statements ? (directives.at(-1)?.end ?? body.start + 1) : body.start;
    this.insert(start, scope, () =>
      statements ? `;${this.opening(scope)}` : `{${this.opening(scope)}return `,
    );
    this.visitChildren(node);
    this.insert(
      statements ? body.end - 1 : body.end,
      scope,
      () => this.closing(scope) + (statements ? "" : "}"),
    );
  }

  private opening(scope: FunctionScope): string {
    const { local, enter, resumable, linked } = this.names;
    const { code, resumeCode, hoisted, links } = scope;
    const codes = `${code},${resumeCode}`;
    const call = links ? `${linked}(${codes},${links.isJoined})` : `${resumable}(${codes})`;
    const probe = resumeCode === undefined ? `${enter}(${code})` : call;
    const clashing = hoisted.filter(({ name }) => scope.clashes(name));
    return `var ${local}=${probe};try{${this.throws?.opening(scope) ?? ""}${clashing.map(({ name, maker }) => `var ${name}=${maker}();`).join("")}`;
  }

  private closing(scope: FunctionScope): string {
    const { local, state } = this.names;
    const outer = scope.resumeCode === undefined ? local : `${local}.outer`;
    // After a plain `=`, V8 would name the anonymous functions before it for its target.
    const restore = `${state}[0]+=${outer}-${state}[0]`;
    const withThrows = this.throws?.closing(scope, outer);
    // The stack may be too full for a call.
    const left = scope.links?.isJoined
      ? `;try{${local}.left(${!scope.callsInParameters})}catch{}`
      : "";
    if (withThrows) return `${withThrows}${restore}${left}}`;
    return scope.resumeCode === undefined
      ? `}finally{${restore}}`
      : `}finally{if(${local}.active)${restore};else ${local}.resumeAndLeave()${left}}`;
  }

  /** Plans an insertion that is made only if `scope` is recorded. */
  private insert(position: number, scope: FunctionScope, text: () => string): void {
    const { open, close } = this.names;
    const marked = (): string => {
      const inner = scope.code === undefined ? "" : text();
      return inner && open + inner + close;
    };
    this.insertions.push({ position, text: marked });
  }
}

function isEval(callee: AnyNode): boolean {
  if (callee.type === "ParenthesizedExpression") return isEval(callee.expression);
  return callee.type === "Identifier" && callee.name === "eval";
}
