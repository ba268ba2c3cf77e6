import type { AnyNode, CallExpression, Identifier, NewExpression } from "acorn";
import { printable } from "flow-format/internal";
import { keyName, nameOf, pathOf } from "./naming.js";

/** How much of a quoted text is kept. Nearly every test's title is shorter. */
const MAX_TEXT = 100;
const MAX_STEPS = 2;

/** The calls that esbuild, Babel and swc put around a function. */
const ADDED_CALL = /^(__name|_asyncToGenerator|_async_to_generator)$/;

/** What transpilers call their own variables, such as those that hold a module's imports. */
const ADDED_NAME = /^_|^import_|_\d+$/;

/** The word that the author wrote where the code has a position, if that is known. */
export type WordAt = (position: number) => string | undefined;

type Call = CallExpression | NewExpression;

/** What the code around an anonymous function says of it: `it("adds")`, `.then()`, `<returned>`. */
export function labelOf(
  node: AnyNode,
  ancestors: readonly AnyNode[],
  wordAt: WordAt,
): string | undefined {
  let child = node;
  let index = ancestors.length - 1;
  while (passesOn(ancestors[index], child)) child = ancestors[index--];
  const parent = ancestors[index];
  if (isCall(parent)) {
    if (parent.callee === child) return undefined;
    const outer = ancestors[index - 1];
    const own = callText(parent, wordAt);
    // A wrapper says little: `app.get("/", wrap(() => {}))`.
    const isWrapper = parent.arguments.length === 1 && parent.callee.type === "Identifier";
    const isTitled = isCall(outer) && outer.callee !== parent && titleOf(outer) !== "";
    return printable(isWrapper && isTitled ? callText(outer, wordAt, `, ${own}`) : own);
  }
  if (parent.type === "ReturnStatement" || ("body" in parent && parent.body === child))
    return "<returned>";
  const target = parent.type === "AssignmentExpression" ? pathOf(parent.left).join(".") : "";
  const name = nameOf(child, ancestors.slice(0, index + 1)) ?? target;
  if (name === "") return undefined;
  return printable(child.type === "ArrayExpression" ? `${name}[]` : name);
}

/** Whether a node's value is, or only holds, its child's. */
function passesOn(node: AnyNode, child: AnyNode): boolean {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
    case "ArrayExpression":
      return true;
    case "MemberExpression":
      return isBind(node);
    case "CallExpression":
      return node.callee === child
        ? isBind(child)
        : node.callee.type === "Identifier" && ADDED_CALL.test(node.callee.name);
    default:
      return false;
  }
}

function isBind(node: AnyNode): boolean {
  return node.type === "MemberExpression" && keyName(node.property, node.computed) === "bind";
}

function isCall(node: AnyNode): node is Call {
  return node.type === "CallExpression" || node.type === "NewExpression";
}

function callText(call: Call, wordAt: WordAt, more = ""): string {
  const steps = stepsOf(call.callee, wordAt).slice(-MAX_STEPS);
  const callee = steps.join(".").replace(".[", "[");
  return `${call.type === "NewExpression" ? "new " : ""}${callee}(${titleOf(call)}${more})`;
}

/** The names that lead to a callee. The first is empty where they start from something else. */
function stepsOf(node: AnyNode, wordAt: WordAt): string[] {
  switch (node.type) {
    case "Identifier":
      return [asWritten(node, wordAt)];
    case "ThisExpression":
      return ["this"];
    case "Super":
      return ["super"];
    case "ParenthesizedExpression":
    case "ChainExpression":
      return stepsOf(node.expression, wordAt);
    case "SequenceExpression": {
      // `(0, module.name)(…)` is how transpilers call an import.
      const steps = stepsOf(node.expressions[node.expressions.length - 1], wordAt);
      return steps.slice(-1);
    }
    case "MemberExpression": {
      const { object } = node;
      const step = keyName(node.property, node.computed);
      const before = isCall(object) ? [""] : stepsOf(object, wordAt);
      const isImport = object.type === "Identifier" && before[0] !== object.name;
      return isImport && (step === before[0] || step === "default") ? before : [...before, step];
    }
    // `it.each([1, 2])("adds", …)`, and the same with a table in a template.
    case "CallExpression":
      return stepsOf(node.callee, wordAt);
    case "TaggedTemplateExpression":
      return stepsOf(node.tag, wordAt);
    default:
      return [""];
  }
}

function asWritten({ name, start }: Identifier, wordAt: WordAt): string {
  return (ADDED_NAME.test(name) && wordAt(start)) || name;
}

/** A call's first argument, if that is a text or a pattern. Nothing in it is escaped. */
function titleOf({ arguments: [first] }: Call): string {
  if (first?.type === "Literal" && first.regex) return shortened(first.raw ?? "");
  const text = textOf(first);
  if (text === undefined) return "";
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
  return quote + shortened(text.replace(/\s*\n\s*/g, " ")) + quote;
}

/** With `…` for the parts that are computed. */
function textOf(node: AnyNode | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node?.type === "TemplateLiteral")
    return node.quasis.map(({ value }) => value.cooked).join("…");
  if (node?.type !== "BinaryExpression" || node.operator !== "+") return undefined;
  const [left, right] = [textOf(node.left), textOf(node.right)];
  return (left ?? right) === undefined ? undefined : (left ?? "…") + (right ?? "…");
}

function shortened(text: string): string {
  if (text.length <= MAX_TEXT) return text;
  return `${text.slice(0, MAX_TEXT).replace(/[\ud800-\udbff]$/, "")}…`;
}
