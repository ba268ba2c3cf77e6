import type { AnyNode } from "acorn";
import type { FunctionScope } from "./scope.js";

/** Inserts text, if the function turns out to be recorded and to leave the stack anywhere. */
export type Insert = (position: number, text: string | (() => string)) => void;

/** Called on the way into a node, a planner returns what to do on the way out. */
type Planner = (node: AnyNode, parent: AnyNode, enclosing: Enclosing) => (() => void) | undefined;

/** The function that a node is in. */
interface Enclosing {
  scope: FunctionScope;
  /** The name of the function's ResumableCall. */
  resumable: string;
  insert: Insert;
  throws: boolean;
}

/** Notes a place where the function leaves the stack. Gives the last argument of its probe, if it has links. */
function suspendsAt({ start }: AnyNode, scope: FunctionScope): () => string {
  const index = scope.suspendsAt.push(start) - 1;
  return () => (scope.links?.isJoined ? `,${scope.links.lineOf("suspendsAt", index)}` : "");
}

/** What these evaluate to has no `then`. */
const NO_THENABLE =
  /^(Literal|TemplateLiteral|(Await|Array|Unary|Binary|Update|Function|ArrowFunction)Expression)$/;

/** With links, a call that returns a promise lasts until that settles. */
const byReturn: Planner = (node, parent, { scope, resumable, insert }) => {
  const isBody = node === scope.node.body && node.type !== "BlockStatement";
  if (!(isBody || parent.type === "ReturnStatement") || NO_THENABLE.test(node.type))
    return undefined;
  const index = scope.returnsAt.push(node.start) - 1;
  insert(node.start, () => (scope.links?.isJoined ? `${resumable}.returns((` : ""));
  return () =>
    insert(node.end, () =>
      scope.links?.isJoined ? `),${scope.links.lineOf("returnsAt", index)})` : "",
    );
};

/** Plans by a node's part in its parent, as the body of a loop or a catch clause. */
const byRole: Planner = (node, parent, { scope, resumable, insert }) => {
  const resume = `${resumable}.resume();`;
  const catches = parent.type === "CatchClause" && node === parent.body;
  if (catches || (parent.type === "TryStatement" && node === parent.finalizer)) {
    insert(node.start + 1, resume);
  }
  // The pattern of a catch clause or of `for await` is bound before its block starts.
  const isDefault = parent.type === "AssignmentPattern" && node === parent.right;
  if (isDefault && node.start > scope.node.body.start && /^(Call|New)Expression$/.test(node.type)) {
    insert(node.start, `(${resumable}.resume(),`);
    return () => insert(node.end, ")");
  }
  if (parent.type !== "ForOfStatement") return undefined;
  if (parent.await && node === parent.right) {
    const line = suspendsAt(parent, scope);
    insert(node.start, `${resumable}.iterate(`);
    return () => insert(node.end, () => `,true${line() && `,false${line()}`})`);
  }
  if (node !== parent.body) return undefined;
  if (parent.await) {
    // A LinkedCall that is given no value looks for a rejection.
    insert(node.start, () => `{${resumable}.resume(${scope.links ? 0 : ""});`);
    return () => insert(node.end, "}");
  }
  // An exception from a suspension closes the loop's iterator, and that is a call of ours.
  const before = scope.suspensions;
  let suspends = false;
  insert(node.start, () => (suspends ? "try{" : ""));
  return () => {
    suspends = scope.suspensions > before;
    if (suspends) insert(node.end, `}finally{${resume}}`);
  };
};

const byType: Planner = (node, parent, { scope, resumable, insert, throws }) => {
  const { async: isAsync, generator } = scope.node;
  if (node.type === "AwaitExpression" || node.type === "YieldExpression") {
    const line = suspendsAt(node, scope);
    // In V8's error messages, an optional call reads "(intermediate value)", as these do.
    const yields = throws && node.type === "YieldExpression";
    insert(node.start, `${resumable}.${yields ? "resumeAtYield" : "resume"}?.(`);
    const delegates = node.type === "YieldExpression" && node.delegate;
    const leave = delegates ? "iterate" : yields ? "suspendAtYield" : "suspend";
    insert(node.argument?.start ?? node.end, `${resumable}.${leave}(`);
    if (delegates) return () => insert(node.end, `,${isAsync}${yields ? ",true" : ""}))`);
    return () => insert(node.end, () => `${node.argument ? line() : ""}))`);
  }
  // An async generator awaits what it returns.
  if (node.type === "ReturnStatement" && node.argument && isAsync && generator) {
    const { start, end } = node.argument;
    suspendsAt(node, scope);
    insert(start, `${resumable}.suspend((`);
    return () => insert(end, "))");
  }
  if (isForAwait(node) && parent.type !== "LabeledStatement") {
    insert(node.start, "try{");
    return () => insert(node.end, `}finally{${resumable}.resume()}`);
  }
  return undefined;
};

const byResource: Planner = (node, parent, { scope, resumable, insert }) => {
  if (node.type !== "VariableDeclaration" || !node.kind.endsWith("using")) return undefined;
  const awaits = node.kind === "await using";
  if (parent.type.startsWith("For")) {
    if (awaits) scope.obstacle = "it has `await using` in the head of a loop";
    return undefined;
  }
  // Resources are disposed of in reverse order.
  const line = awaits ? suspendsAt(node, scope) : () => "";
  const resource = (number: number, resumes: boolean) => (): string =>
    `;using ${resumable}${number}=${resumable}.onDispose(${resumes}${line()});`;
  if (awaits) insert(node.start, resource(node.start, true));
  return () => insert(node.end, resource(node.start + 1, !awaits));
};

/**
 * They plan the probes where an async function or a generator leaves the stack and comes back,
 * outermost first. With `call` for its ResumableCall:
 *
 *     await load()
 *     call.resume?.(await call.suspend(load()))
 */
export const SUSPENSION_PLANNERS: Planner[] = [byReturn, byRole, byType, byResource];

function isForAwait(node: AnyNode): boolean {
  return node.type === "LabeledStatement"
    ? isForAwait(node.body)
    : node.type === "ForOfStatement" && node.await;
}
