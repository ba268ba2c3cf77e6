import type { AnyNode, ReturnStatement } from "acorn";
import { type Injected, Note } from "../../shared/injected.js";
import { State } from "../../shared/memory.js";
import type { Insertion } from "./insertions.js";
import type { FunctionScope } from "./scope.js";
import { noteOf, ThrownValues } from "./thrown-values.js";

/** What the walk has found so far in one function, or at the top level. */
interface Findings {
  /** An assignment after a closure would make V8 give that a name in stack traces. */
  closure: boolean;
  /** A `using` or a catch clause's pattern can replace an exception by another, unseen. */
  maySwapException: boolean;
  using: boolean;
  /** A `return` has become a `break`. */
  breaks: boolean;
  /** It gets none of these probes, whose names would be looked up in the program's object. */
  hasWith: boolean;
  finalizers: number;
}

type Leave = (() => void) | undefined;

const MAKES_CLOSURE = new Set([
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ClassExpression",
  "ClassDeclaration",
]);

/**
 * Plans the probes that tell a throw from a return. Every normal way out sets a flag:
 *
 *     try { ...; return value = f(), returned |= 1, value } finally { if (!returned) ... }
 *
 * A catch clause that threw the exception on would change where Node and debuggers show it.
 */
export class ThrowProbes {
  private readonly findings = new Map<FunctionScope | undefined, Findings>();
  private readonly values: ThrownValues;
  /** The argument of the last `return` that became a `break`. */
  private breaking: AnyNode | null | undefined;

  constructor(
    private readonly names: Injected,
    code: string,
    private readonly insertions: Insertion[],
  ) {
    this.values = new ThrownValues(names, code);
  }

  /** Called on the way into a node, before all other probes. Returns what to do on the way out. */
  around(node: AnyNode, ancestors: AnyNode[], scope: FunctionScope | undefined): Leave {
    const found = this.findingsIn(scope);
    if (MAKES_CLOSURE.has(node.type)) found.closure = true;
    else if (node.type === "WithStatement") found.hasWith = true;
    else if (node.type === "VariableDeclaration" && node.kind.endsWith("using"))
      found.maySwapException = found.using = true;
    else if (node.type === "CatchClause" && node.param && node.param.type !== "Identifier")
      found.maySwapException = true;
    else if (scope && node.type === "ReturnStatement") return this.returns(node, ancestors, scope);
    const insert = (position: number, text: () => string): void =>
      this.insert(position, scope, () => (found.maySwapException ? "" : text()));
    const leave = this.values.around(node, ancestors, scope, insert);
    if (leave) return leave;
    const isBody = scope?.node.body === node && node.type !== "BlockStatement";
    if (scope && (isBody || ancestors[ancestors.length - 1].type === "ReturnStatement"))
      return this.value(node, scope);
    return undefined;
  }

  /** As {@link around}, but after the probes that put a suspended function back on the stack. */
  within(node: AnyNode, parent: AnyNode, scope: FunctionScope | undefined): Leave {
    const { local, state } = this.names;
    // A class in a parameter's default value cannot see the function's variables.
    if (scope && node.start < scope.node.body.start) return undefined;
    const found = this.findingsIn(scope);
    if (node.type === "CatchClause" && !node.param) {
      this.insert(node.start + "catch".length, scope, () =>
        found.maySwapException ? "" : `(${local}e)`,
      );
    } else if (parent.type === "CatchClause" && node === parent.body) {
      const name = parent.param?.type === "Identifier" ? parent.param.name : `${local}e`;
      this.insert(node.start + 1, scope, () => {
        const reset = scope?.resumeCode === undefined ? "" : `${this.flag(scope)}&=0;`;
        return reset + (found.maySwapException ? "" : noteOf(this.names, Note.caught, name));
      });
    } else if (parent.type === "TryStatement" && node === parent.finalizer) {
      // What was under way goes on only if the block ends normally.
      const forget = `${state}[${State.inFlight}]&=0;`;
      if (!scope) return void this.insert(node.start + 1, scope, () => forget);
      const flag = (): string => this.flag(scope);
      const held = `${local}f${found.finalizers++}`;
      this.insert(node.start + 1, scope, () => `${forget}${held}+=${flag()}-${held};${flag()}&=0;`);
      return () => this.insert(node.end - 1, scope, () => `;${flag()}|=${held}`);
    }
    return undefined;
  }

  /** Whether it gives a binding to the function's catch clauses that have none. */
  bindsCatches(scope: FunctionScope): boolean {
    const { hasWith, maySwapException } = this.findingsIn(scope);
    return !hasWith && !maySwapException;
  }

  /** What follows the function's `try{`. */
  opening(scope: FunctionScope): string {
    const { local } = this.names;
    const { breaks, using, hasWith, finalizers } = this.findingsIn(scope);
    if (hasWith) return "";
    const flags = [`${local}r`, ...Array.from({ length: finalizers }, (_, i) => `${local}f${i}`)];
    // Left undefined, a flag would add half to the cost of a call. Parentheses keep V8 from using its name.
    const declared = `var ${flags},${local}v;${flags.map((flag) => `(${flag})=0;`).join("")}`;
    return `${declared}${breaks ? `var ${local}b;${local}:{` : ""}${using ? "{" : ""}`;
  }

  /** The end of that block, and its `finally` up to the store of the depth `outer`. */
  closing(scope: FunctionScope, outer: string): string | undefined {
    const { local, thrown, state } = this.names;
    const { breaks, using, maySwapException, hasWith } = this.findingsIn(scope);
    if (hasWith) return undefined;
    const flag = this.flag(scope);
    const end = `${using ? "}" : ";"}${flag}|=1${breaks ? `;return}${flag}|=1;return ${local}b` : ""}`;
    const resume = scope.resumeCode === undefined ? "" : `if(!${local}.active)${local}.resume();`;
    // The stack may be full, so the fact is stored before anything is called.
    const stores = `${thrown}[${outer}]|=1;${state}[${State.limit}]&=0;`;
    const note = maySwapException
      ? ""
      : noteOf(this.names, scope.node.async ? Note.rejects : Note.leaves);
    const hasEnd = scope.node.body.type === "BlockStatement";
    return `${hasEnd ? end : ""}}finally{${resume}if(${flag}===0){${stores}${note}}`;
  }

  private returns(node: ReturnStatement, ancestors: AnyNode[], scope: FunctionScope): Leave {
    const { argument, start, end } = node;
    const { local, hide, show } = this.names;
    const found = this.findingsIn(scope);
    const insert = (position: number, text: string): void =>
      this.insert(position, scope, () => text);
    // An async generator awaits what it returns before it closes anything.
    if (!(scope.node.async && scope.node.generator) && this.closesSomething(ancestors, scope)) {
      // That may throw, so the flag is set where a `break` arrives.
      found.breaks = true;
      this.breaking = argument;
      insert(start, `{(${local}b)=${argument ? "" : "void 0"}`);
      const bare = (text: string) => (): string =>
        scope.code === undefined || found.hasWith ? "" : text;
      this.insertions.push({ position: start, text: bare(hide) });
      this.insertions.push({ position: start + "return".length, text: bare(show) });
      return () => insert(end, `;break ${local}}`);
    }
    // With no semicolon, the next line could continue what is inserted.
    if (argument && argument.end < end) return undefined;
    this.insert(start, scope, () => (argument ? "{" : `{${this.flag(scope)}|=1;`));
    return () => insert(end, "}");
  }

  /** Sets the flag once an expression has its value, unless a `break` is to do that. */
  private value(node: AnyNode, scope: FunctionScope): () => void {
    const value = `${this.names.local}v`;
    const breaks = node === this.breaking;
    let inArray = false;
    this.insert(node.start, scope, () => (inArray ? "[(" : breaks ? "(" : `(${value})=(`));
    return () => {
      inArray = this.findingsIn(scope).closure;
      this.insert(node.end, scope, () => {
        // A compound assignment also ends V8's search for the closure's name.
        const set = `${this.flag(scope)}|=${breaks ? 0 : 1}`;
        return inArray ? `),${set}][0]` : breaks ? ")" : `),${set},${value}`;
      });
    };
  }

  /** Whether a `return` here closes an iterator or a resource, and no other one is under way. */
  private closesSomething(ancestors: AnyNode[], scope: FunctionScope): boolean {
    let closes = this.findingsIn(scope).using;
    for (let i = ancestors.length - 1; ancestors[i] !== scope.node; i--) {
      const parent = ancestors[i - 1];
      if (parent.type === "TryStatement" && parent.finalizer === ancestors[i]) return false;
      closes ||= ancestors[i].type === "ForOfStatement";
    }
    return closes;
  }

  private flag({ resumeCode }: FunctionScope): string {
    return this.names.local + (resumeCode === undefined ? "r" : ".returned");
  }

  private findingsIn(scope: FunctionScope | undefined): Findings {
    let found = this.findings.get(scope);
    if (!found) {
      found = {
        closure: false,
        maySwapException: false,
        using: false,
        breaks: false,
        hasWith: false,
        finalizers: 0,
      };
      this.findings.set(scope, found);
    }
    return found;
  }

  /** Plans an insertion, which is made if its function is recorded or it is at the top level. */
  private insert(position: number, scope: FunctionScope | undefined, text: () => string): void {
    const { open, close } = this.names;
    const found = this.findingsIn(scope);
    const marked = (): string => {
      const inner = found.hasWith || (scope && scope.code === undefined) ? "" : text();
      return inner && open + inner + close;
    };
    this.insertions.push({ position, text: marked });
  }
}
