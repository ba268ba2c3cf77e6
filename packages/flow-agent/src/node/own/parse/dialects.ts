import { type ParserPlugin, parse } from "@babel/parser";
import type { Program } from "acorn";

const TYPED_VALUE = /^TS(AsExpression|Satisfies\w+|NonNull\w+|TypeAssertion|Instantiation\w+)$/;

export type ParseDialect = typeof parseDialect;

/** Parses what acorn cannot into a tree like acorn's. */
export function parseDialect(code: string, plugins: ParserPlugin[]): Program {
  const { program } = parse(code, {
    sourceType: "unambiguous",
    plugins: [
      ["estree", { classFeatures: true }],
      "decorators",
      "decoratorAutoAccessors",
      "deferredImportEvaluation",
      "deprecatedImportAssert",
      "exportDefaultFrom",
      "sourcePhaseImports",
      ...plugins,
    ],
    createParenthesizedExpressions: true,
    attachComment: false,
    // Only the shape matters, and what is allowed where depends on the project's settings.
    errorRecovery: true,
  });
  return withoutTypes(program) as Program;
}

/** Takes out overloads, `this` parameters, and `as T` and its like, which hide a function from its name. */
function withoutTypes(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const node = value as Record<string, unknown>;
  if (node.type === "FunctionExpression" && !node.body) return null;
  if (TYPED_VALUE.test(`${node.type}`)) return withoutTypes(node.expression);
  if (Array.isArray(node.params) && node.params[0]?.name === "this") node.params.shift();
  for (const field of Object.keys(node))
    if (field !== "loc") node[field] = withoutTypes(node[field]);
  return node;
}
