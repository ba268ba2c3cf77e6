import { entryCode } from "flow-format";
import { applyInsertions } from "./insertions.js";
import type { Request } from "./request.js";
import { parseAs, survey } from "./survey.js";

/** The code with probes, or undefined if it gets none. Throws if it cannot be parsed. */
export function rewrite(request: Request): string | undefined {
  const { code, syntaxes } = request;
  const { recorded, keys, sources, insertions, map } = survey(request, parseAs(code, syntaxes));
  const codes = request
    .idsOf(keys, sources)
    ?.map((id) => entryCode(id) || ~id)
    .reverse();
  if (!codes) return undefined;
  for (const scope of recorded) {
    scope.code = codes.pop();
    if (scope.suspensions > 0) scope.resumeCode = codes.pop();
  }
  const [result, made] = applyInsertions(code, insertions);
  // Node applies no source map to node:vm's code; test runners use their own copies.
  return map && !request.fromVm ? result + map.shifted(made) : result;
}
