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
    scope.suspensions++;
    insert(node.start, `${resumable}.iterate(`);
    return () => insert(node.end, ",true)");
  }
  if (node !== parent.body) return undefined;
  if (parent.await) {
    insert(node.start, `{${resume}`);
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
    scope.suspensions++;
    // In V8's error messages, an optional call reads "(intermediate value)", as these do.
    const yields = throws && node.type === "YieldExpression";
    insert(node.start, `${resumable}.${yields ? "resumeAtYield" : "resume"}?.(`);
    const delegates = node.type === "YieldExpression" && node.delegate;
    const leave = delegates ? "iterate" : yields ? "suspendAtYield" : "suspend";
    insert(node.argument?.start ?? node.end, `${resumable}.${leave}(`);
    return () => insert(node.end, delegates ? `,${isAsync}${yields ? ",true" : ""}))` : "))");
  }
  // An async generator awaits what it returns.
  if (node.type === "ReturnStatement" && node.argument && isAsync && generator) {
    const { start, end } = node.argument;
    scope.suspensions++;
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
  const resource = (number: number, resumes: boolean): string =>
    `;using ${resumable}${number}=${resumable}.onDispose(${resumes});`;
  if (awaits) {
    scope.suspensions++;
    insert(node.start, resource(node.start, true));
  }
  return () => insert(node.end, resource(node.start + 1, !awaits));
};

/**
 * They plan the probes where an async function or a generator leaves the stack and comes back,
 * outermost first. With `call` for its ResumableCall:
 *
 *     await load()
 *     call.resume?.(await call.suspend(load()))
 */
export const SUSPENSION_PLANNERS: Planner[] = [byRole, byType, byResource];

function isForAwait(node: AnyNode): boolean {
  return node.type === "LabeledStatement"
    ? isForAwait(node.body)
    : node.type === "ForOfStatement" && node.await;
}
