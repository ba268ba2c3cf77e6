import { type ParserPlugin, parse } from "@babel/parser";
import type { Program } from "acorn";
import { parseAs } from "../rewrite/survey.js";

const TYPED_VALUE = /^TS(AsExpression|Satisfies\w+|NonNull\w+|TypeAssertion|Instantiation\w+)$/;

/** Parses a source file, which unlike code that runs may have types, JSX and decorators. */
export function parseSource(code: string, path: string): Program {
  if (/\.[cm]?ts$/.test(path)) return parseWith(code, ["typescript"]);
  if (path.endsWith(".tsx")) return parseWith(code, ["typescript", "jsx"]);
  try {
    return parseAs(code, ["commonjs", "module"]);
  } catch {
    return parseWith(code, ["flow", "jsx"]);
  }
}

function parseWith(code: string, plugins: ParserPlugin[]): Program {
  const { program } = parse(code, {
    sourceType: "unambiguous",
    plugins: [
      ["estree", { classFeatures: true }],
      "decorators",
      "decoratorAutoAccessors",
      ...plugins,
    ],
    createParenthesizedExpressions: true,
    attachComment: false,
    // Only the shape matters, and what is allowed where depends on the project's settings.
    errorRecovery: true,
  });
  return withoutTypes(program) as Program;
}

/** Takes out `as T` and its like, which would stand between a function and its name, and overloads. */
function withoutTypes(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const node = value as Record<string, unknown>;
  if (node.type === "FunctionExpression" && !node.body) return null;
  if (TYPED_VALUE.test(`${node.type}`)) return withoutTypes(node.expression);
  for (const field of Object.keys(node))
    if (field !== "loc") node[field] = withoutTypes(node[field]);
  return node;
}
