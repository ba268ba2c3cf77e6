import type { NamedFunction } from "../keys/authorship.js";
import type { FunctionScope, ScopeLinks } from "./scope.js";

/**
 * The links of a function of the code, if it needs any. A generator that a transpiler has made of an
 * async function has that function's.
 */
export function linksOf(scope: FunctionScope, named: NamedFunction): ScopeLinks | undefined {
  const { written, source } = named;
  if (!written.node.async || !scope.canSuspend) return undefined;
  const isJoined = !written.node.generator;
  if (scope.suspensions === 0 && !(isJoined && scope.returnsAt.length > 0)) return undefined;
  return {
    isJoined,
    lineOf(list, index) {
      const isAsWritten = scope[list].length === written[list].length;
      const line = isAsWritten
        ? named.lineInFile(written[list][index])
        : named.lineInCode(scope[list][index]);
      return line ?? source?.line ?? 0;
    },
  };
}
