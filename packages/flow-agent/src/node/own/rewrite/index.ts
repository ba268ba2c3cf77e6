import { type Program, parse } from "acorn";
import { entryCode, storableKey } from "flow-format";
import { injectedNames } from "../../shared/injected.js";
import { authorship } from "./authorship.js";
import { applyInsertions } from "./insertions.js";
import type { Request, Syntax } from "./request.js";
import { SourceMap } from "./source-map.js";
import { Walker } from "./walker.js";

/** The code with probes, or undefined if it gets none. Throws if it cannot be parsed. */
export function rewrite(request: Request): string | undefined {
  const { code } = request;
  const program = parseAs(code, request.syntaxes);
  const map = SourceMap.of(code, request.url);

  const walker = new Walker(
    injectedNames(request.token),
    (name) => {
      const key = storableKey(`${request.module}#${name}`);
      return request.wants(key) ? key : undefined;
    },
    authorship(request, program, map),
  );
  walker.walk(program);

  const keys: string[] = [];
  const recorded = walker.functions.filter(({ key, obstacle, suspensions }) => {
    if (key !== undefined && obstacle !== undefined) request.skipped(key, obstacle);
    if (key === undefined || obstacle !== undefined) return false;
    return suspensions > 0 ? keys.push(key, `${key}@resume`) : keys.push(key);
  });
  const codes = request
    .idsOf(keys)
    ?.map((id) => entryCode(id) || ~id)
    .reverse();
  if (!codes) return undefined;
  for (const scope of recorded) {
    scope.code = codes.pop();
    if (scope.suspensions > 0) scope.resumeCode = codes.pop();
  }
  const [result, made] = applyInsertions(code, walker.insertions);
  // Node applies no source map to node:vm's code; test runners use their own copies.
  return map && !request.fromVm ? result + map.shifted(made) : result;
}

function parseAs(code: string, [sourceType, ...others]: Syntax[]): Program {
  // Syntax that this Node lacks must fail here too, so that Node reports it in the text as written.
  const ecmaVersion = Number.parseInt(process.versions.node, 10) < 24 ? 2025 : "latest";
  try {
    return parse(code, { ecmaVersion, sourceType, preserveParens: true });
  } catch (error) {
    if (others.length === 0) throw error;
    return parseAs(code, others);
  }
}
