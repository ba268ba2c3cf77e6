import type { AnyNode, CatchClause } from "acorn";
import type { FunctionScope } from "../rewrite/scope.js";
import type { NamedFunction } from "./authorship.js";

/** The functions that TypeScript, esbuild, Babel and swc put into a file to run async functions and `using`. */
const HELPER =
  /^(__(awaiter|generator|async(Generator)?|read|yieldStar|callDispose|disposeResources)|asyncGeneratorStep|_?(AsyncGenerator|usingCtx|regenerator(Runtime)?|ts_generator|iterableToArrayLimit|iterable_to_array_limit))\d*$/;

/** How the handlers begin that they add for `for of`, `for await` and `using`, without spaces. */
const ADDED = new RegExp(
  `^\\{(${[
    /e_\d+=\{error:e_\d+_\d+\}/,
    /env(_\d+|\d*)\.error=e(_\d+|\d*);env(_\d+|\d*)\.hasError=/,
    /error\d*=\[temp\d*\]/,
    /var_error\d*=_\d*,_hasError/,
    /_didIteratorError\d*=(true|!0)/,
    /_iterator\d*\.e\(err\d*\)/,
    /_usingCtx\d*\.e=_/,
  ]
    .map(({ source }) => source)
    .join("|")})`,
);

/**
 * The catch clauses of a function of the code that its file has too. A built file cannot tell, and
 * there those of transpilers are known by their text.
 */
export function writtenCatches(
  scope: FunctionScope,
  named: NamedFunction,
  code: string,
): CatchClause[] {
  const { written, source } = named;
  if (
    written.catches.length === 0 ||
    source?.generated ||
    [...scope.ancestors, scope.node].some(isHelper)
  )
    return [];
  const left = scope.catches.filter(
    ({ body }) => !ADDED.test(code.slice(body.start, body.start + 200).replace(/\s/g, "")),
  );
  if (left.length <= written.catches.length) return left;
  const lines = written.catches.map(({ body }) => named.lineInFile(body.start));
  return left.filter(({ body }) => lines.includes(named.lineInCode(body.start) ?? -1));
}

function isHelper(node: AnyNode): boolean {
  return "id" in node && node.id?.type === "Identifier" && HELPER.test(node.id.name);
}
